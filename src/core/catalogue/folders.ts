// What lies at the top of a catalogue.

export const SETTINGS_FILE = 'catalogue.yaml';
export const REDIRECTS_FILE = 'redirects.csv';
export const STOREROOM_FOLDER = 'storeroom';
export const THEME_FOLDER = 'theme';
/** Its files are copied to the site's root. */
export const STATIC_FOLDER = 'static';

/** Those that the editor writes in. */
export const EDITABLE_FOLDERS: readonly string[] = ['records', 'authorities', 'vocabularies', STOREROOM_FOLDER];
/** Those whose files decide what a record says. */
export const DESCRIPTION_FOLDERS: readonly string[] = [...EDITABLE_FOLDERS, 'schemes'];
export const CATALOGUE_FOLDERS: readonly string[] = [
  ...DESCRIPTION_FOLDERS,
  'messages',
  'pages',
  'scans',
  THEME_FOLDER,
  STATIC_FOLDER,
];
