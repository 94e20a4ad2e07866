/** Code or a comment in Markdown, to its end or to the end of the page. Nothing in it is a link or a directive. */
export const CODE_OR_COMMENT = /^ *(```|~~~)[^]*?(?:^ *\1|$(?![^]))|`[^`\n]*`|<!--[^]*?(?:-->|$(?![^]))/gm;
