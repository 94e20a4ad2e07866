// The words by which tables restrict, in English, Chinese, Japanese and the main European languages.
import { readAudience } from '../../../core/catalogue/audience.ts';

/** Lower case, half width and without accents, which people leave out. Kana keep their voicing marks. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFKC')
    .toLowerCase()
    .trim();

const wholly = (words: string): RegExp => new RegExp(`^(?:${words})[.。!]?$`, 'u');

/** A word in an alphabet must start where the pattern does. */
const containing = (alphabetic: string, others: string): RegExp =>
  new RegExp(`(?<!\\p{sc=Latin})(?:${alphabetic})|${others}`, 'u');

const YES = wholly(
  'y|yes|t|true|1|on|是|可|✓|✔|☑|○|〇|はい|ja|oui|si|sim|wahr|vrai|verdadero|verdadeiro|vero|waar|顯示|显示|表示',
);
const NO = wholly(
  'n|no|f|false|0|off|none|否|不|不是|不可|無|无|✗|✘|×|☐|いいえ|なし|nein|non|nao|nee|falsch|faux|falso|onwaar',
);

export const isYes = (cell: string): boolean => YES.test(folded(cell));
export const isNo = (cell: string): boolean => NO.test(folded(cell));

/** A whole cell that says a thing is not to be seen. */
const CLOSED = wholly(
  [
    'confidential|secret|top secret|embargoed|suppressed|unpublished|withheld|sensitive|hidden|hide|offline|sealed|not public|not online',
    '(?:極|絕對|极|绝)?[機机秘]?密|保密|草稿|不开放|不公开|限阅|隱藏|隐藏|不顯示|不显示|下架|非公開|非表示|非開示|不開示|部外秘|極秘|秘',
    'gesperrt|vertraulich|geheim|intern|nicht offentlich|confidentiel(?:le)?|non communicable|incommunicable|prive|interne',
    'confidencial|reservad[oa]|restringid[oa]|privad[oa]|restrit[oa]|sigilos[oa]|riservat[oa]|niet openbaar|vertrouwelijk',
  ].join('|'),
);

export const isClosedWord = (cell: string): boolean => CLOSED.test(folded(cell)) || readAudience(cell) === 'staff';

/** An instruction not to publish. */
export const DO_NOT_PUBLISH = containing(
  [
    "(?:do not|don['’]t|not to be|not for) (?:publish|publicat|release|display|show|put online|the public)",
    '(?:staff|internal)(?: use)? only|nicht (?:veroffentlich|anzeig)|ne pas (?:publier|diffuser|communiquer|afficher)',
    'no (?:publicar|mostrar)|nao (?:publicar|divulgar)|non pubblicare|niet (?:publiceren|tonen)',
  ].join('|'),
  '[勿不](?:可|得|宜|予|對外|对外)?(?:公開|公开|上網|上网)|非公開|限內部|限内部|公開(?:不可|禁止|しない)|掲載(?:不可|禁止)',
);

const PERSONAL_DATA = containing(
  [
    'personal (?:data|information|details)|privacy|data protection|(?:gdpr|dpa|pii|phi|hipaa|ferpa|dsgvo|rgpd|lgpd|avg)(?![a-z])',
    'personenbezogen|datenschutz|personlichkeitsrecht|donnees (?:a caractere )?personnel|vie privee|datos personales|privacidad',
    'dados pessoais|dati (?:personali|sensibili)|persoonsgegevens',
  ].join('|'),
  '個資|个资|個人資[料訊]|个人(?:信息|资料)|個人情報|隱私|隐私|プライバシー|機微',
);

const RESTRICTION = containing(
  [
    'restri[cgtz]|embarg|confiden[ct]i|sensitiv|sensibl|suppress|withh[eo]ld|closure|closed|sealed|classified|redact|staff only',
    'gesperrt|sperr|schutzfrist|vertraulich|geheim|\\p{L}*(?:beschrank|einschrank)|non communicable|incommunicable',
    'reservad|riservat|sigilo|secret[oa]s?(?![a-z])|\\p{L}*beperk|niet openbaar|vertrouwelijk',
  ].join('|'),
  '密等|密级|[機机保極极]密|涉密|敏感|限制|限閱|限阅|[不暫暂未]+(?:開放|开放)|制限|非開示|不開示|部外秘|秘密|要審査|時限',
);

/** What is written of a record that has no restriction. */
const ORDINARY =
  /^(?:n\/?a|[-–—]|normal|unrestricted|unclassified|declassified|keine?|aucune?|libre|livre|ninguna|nenhuma|nessuna|geen|frei)$|^(?:no|not|without|sans|sin|sem|keine|nessun[ao]?|geen) (?:known |access )?(?:restri|embarg|personal|\p{L}*beschrank|beperk)|^(?:普通|一般|[無无])|已解密|註銷密等|(?:制限|情報)なし/u;

export const isOrdinary = (cell: string): boolean => ORDINARY.test(folded(cell)) || readAudience(cell) === 'public';

export const mentionsPersonalData = (text: string): boolean => PERSONAL_DATA.test(folded(text));
export const mentionsRestriction = (text: string): boolean =>
  RESTRICTION.test(folded(text)) || mentionsPersonalData(text);

/** Whether a remark, such as a comment or a sheet's name, sounds like a restriction. */
export const soundsRestricted = (text: string): boolean =>
  DO_NOT_PUBLISH.test(folded(text)) || isClosedWord(text) || (mentionsRestriction(text) && !isOrdinary(text));

const PUBLISHING = containing('publish(?![a-z])|public(?![a-z])', '公開|公开|開放|开放');
const ACCESS = containing(
  'open|access(?!ion)|acces+o|acces(?![a-z])|accessib|availab|visib|visivel|online|en ligne|display|show|releas|cleared|consent|permi[st]|approved|\\p{L}*zugang|freigabe|freigegeben|offentlich|veroffentlich|sichtbar|communicab|consultab|diffus|publi[ceq]|pubblic|openbaar|raadpleeg|zichtbaar',
  '閱覽|阅览|閲覧|利用|顯示|显示|表示|開示|掲載|授權|授权|同意|許諾',
);

/** Headers under which anything but a yes, or else a plain no, may be meant to restrict. */
export const isAboutPublishing = (header: string): boolean => PUBLISHING.test(folded(header));
export const isAboutAccess = (header: string): boolean => ACCESS.test(folded(header));

/** `PersonalData` and `personal_data` as words. */
export const spaced = (header: string): string => header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').replace(/[_.]+/g, ' ');
