// The words of dates in English, French, German, Spanish, Portuguese, Italian, Dutch, Chinese, Japanese and Korean.
// They are in lower case, without accents or full stops.

/** From January on. The first three letters or more of a name will do, if they begin only that month's. */
export const MONTH_NAMES: readonly string[] = [
  'january janvier januar janner enero janeiro gennaio januari',
  'february fevrier februar feber febrero fevereiro febbraio februari',
  'march mars marz maerz mrz marzo marco maart mrt',
  'april avril abril aprile',
  'may mai mayo maio maggio mei',
  'june juin juni junio junho giugno',
  'july juillet juli julio julho luglio',
  'august aout agosto augustus',
  'september septembre septiembre setiembre setembro settembre',
  'october octobre oktober octubre outubro ottobre',
  'november novembre noviembre novembro',
  'december decembre dezember diciembre dezembro dicembre',
];

export const DATE_WORDS = {
  about:
    'circa, ca, cca, about, around, approx, approximately, probably, possibly, perhaps, prob, vers, environ, env, um, etwa, gegen, wohl, vermutlich, hacia, aprox, aproximadamente, alrededor de, cerca de, cerca, por volta de, verso, intorno al, attorno al, rond, omstreeks, ongeveer, 約, 约, 大約, 大约, 左右, 前後, 前后, 頃, ごろ, ころ, 推定, 약, 경, 무렵, 추정',
  before:
    'before, pre, ante, prior to, avant, vor, antes de, antes del, antes do, anterior a, prima del, prima di, voor',
  after: 'after, post, apres, nach, despues de, despues del, depois de, apos, posterior a, dopo il, dopo, na',
  since: 'since, from, depuis, a partir de, des, ab, seit, desde, dal, dall, sinds, vanaf, 自',
  /** These follow their date, and include it. */
  orEarlier: 'or earlier, or before, 以前, 之前, まで, 이전',
  orLater: 'or later, or after, onwards, onward, ff, 以後, 以后, 以降, 之後, 之后, 以來, 以来, 起, から, 이후',
  to: 'to, till, until, through, thru, and, or, a, au, et, ou, jusqu a, jusqu au, jusqu en, bis, und, oder, al, y, o, hasta, ate, e, fino al, tot, t m, 至, 到, 或, 부터',
  present:
    'present, the present, date, now, today, ongoing, current, continuing, nos jours, aujourd hui, en cours, heute, laufend, presente, actualidad, la actualidad, hoy, atual, hoje, oggi, heden, 今, 迄今, 現在, 现在, 현재',
  bce: 'bce, b c e, bc, b c, av j c, avant j c, av jc, v chr, vor christus, v u z, a c, ac, a de c, voor christus, 公元前, 西元前, 紀元前, 纪元前, 前, 기원전',
  ce: 'ce, c e, ad, a d, apr j c, ap j c, apres j c, n chr, na chr, d c, dc, d de c, 公元, 西元, 西暦, 서기',
  century:
    'century, centuries, cent, siecle, siecles, jahrhundert, jahrhunderts, jh, jhd, jhdt, jahrh, siglo, siglos, seculo, seculos, sec, secc, secolo, secoli, eeuw, 世紀, 世纪, 세기',
  decade: 'er, er jahre, annees, decennie, anos, decada, anni, jaren, 年代, 년대',
  early:
    'early, beginning, debut, anfang, fruhes, fruhe, principios, comienzos, inicios, inicio, inizio, inizi, begin, 初, 初期, 初頭, 前期, 초, 초기',
  middle: 'mid, middle, milieu, mitte, mediados, meados, meta, midden, 中, 中期, 中葉, 中叶, 중반, 중기',
  late: 'late, end, fin, ende, spates, spate, finales, fines, final, fim, finais, fine, eind, 末, 末期, 後期, 后期, 말, 말기',
  firstHalf:
    'first half, 1 half, premiere moitie, 1 moitie, erste halfte, 1 halfte, primera mitad, primeira metade, prima meta, eerste helft, 1 helft, 前半, 上半葉, 上半叶, 전반',
  secondHalf:
    'second half, 2 half, seconde moitie, deuxieme moitie, 2 moitie, zweite halfte, 2 halfte, segunda mitad, segunda metade, seconda meta, tweede helft, 2 helft, 後半, 下半葉, 下半叶, 후반',
  spring: 'spring, printemps, fruhling, fruhjahr, lente, voorjaar, 春, 春季, 봄',
  summer: 'summer, ete, sommer, estate, zomer, 夏, 夏季, 여름',
  autumn: 'autumn, fall, automne, herbst, autunno, herfst, najaar, 秋, 秋季, 가을',
  winter: 'winter, hiver, 冬, 冬季, 겨울',
  /** Spanish and Portuguese are written in both hemispheres, so their seasons say only the year. */
  someSeason: 'primavera, verano, verao, otono, outono, invierno, inverno',
  year: '年, 年度, 년',
  month: '月, 월',
  day: '日, 號, 号, 일',
  /** These say nothing of when. */
  filler:
    'the, of, in, on, between, bulk, dated, year, le, la, du, en, entre, annee, am, im, den, von, vom, zwischen, jahr, jahre, de, del, el, ano, em, do, da, il, nel, di, tra, anno, van, tussen, 間, 까지, monday, tuesday, wednesday, thursday, friday, saturday, sunday',
} as const;

export type DateWord = keyof typeof DATE_WORDS;

const UNDATED = new Set(
  (
    'na,none,notdated,dateunknown,inconnue,inconnu,nondate,oj,od,ohnedatum,ohnejahr,undatiert,unbekannt,sf,sd,nd,sa,' +
    'sinfecha,desconocida,desconocido,semdata,desconhecida,senzadata,nondatato,zj,zd,zonderdatum,ongedateerd,onbekend,' +
    'undated,unknown,nodate,sansdate,不详,未详,无日期,年未詳,年不詳,年月日未詳,年月日不詳,年代未詳,年代不明,미상,연대미상'
  ).split(','),
);

/** Without accents. Hangul is put together again. */
export const foldedDate = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize('NFC');

/** `o. J.`, `s/f`, or only a dash. */
export function saysUndated(text: string): boolean {
  const letters = foldedDate(text).replace(/[^\p{L}\p{N}]/gu, '');
  return letters === '' ? /^[-–—?]+$/.test(text) : UNDATED.has(letters);
}
