// ISO 15511, the code by which harvesters know an archive: a country or another prefix, a hyphen, and its own part.

const ISIL = /^(?:([A-Z]{2})|[A-Za-z]|[A-Za-z]{3,4})-[A-Za-z\d:/-]{1,11}$/;
/** Unicode has these as regions, and ISO 3166 does not. */
const NOT_COUNTRIES = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB XK ZZ'.split(' ');

function isCountry(code: string): boolean {
  const isNamed = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code) !== undefined;
  return isNamed && new Intl.Locale('und', { region: code }).region === code && !NOT_COUNTRIES.includes(code);
}

export interface Isil {
  readonly code: string;
  readonly country?: string;
}

export function readIsil(written: string | undefined): Isil | undefined {
  const [code, country] = ISIL.exec(written ?? '') ?? [];
  return code !== undefined && (country === undefined || isCountry(country)) ? { code, country } : undefined;
}
