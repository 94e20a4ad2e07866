declare module 'opencc-js/dict/*' {
  /** Groups of characters, parted by `|`. */
  const dictionary: string;
  export default dictionary;
}
