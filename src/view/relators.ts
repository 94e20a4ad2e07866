// The names of the MARC relators that archives use most. Any other role is shown as it is written.
import type { Phrase } from '../i18n/message.ts';

const NAMES = `
act Actor 演員; anl Analyst 分析者; arc Architect 建築師; arr Arranger 編曲者; art Artist 藝術家; asn Associated name 相關人;
aut Author 作者; brd Broadcaster 播送者; clb Collaborator 合作者; cli Client 委託者; cmp Composer 作曲者; cnd Conductor 指揮;
col Collector 收藏者; com Compiler 編纂者; cph Copyright holder 著作權人; cre Creator 產生者; crp Correspondent 通信者;
ctb Contributor 貢獻者; ctg Cartographer 製圖者; cur Curator 策展人; dnr Donor 捐贈者; dpc Depicted 影像中人物;
dpt Depositor 寄存者; drm Draftsman 繪圖者; drt Director 導演; dsr Designer 設計者; dst Distributor 發行者; edt Editor 編者;
egr Engraver 雕版者; eng Engineer 工程師; fmo Former owner 原持有者; fnd Funder 資助者; hnr Honoree 受表彰者; hst Host 主持人;
ill Illustrator 插畫者; ive Interviewee 受訪者; ivr Interviewer 訪談者; len Lender 出借者; ltg Lithographer 石版畫家;
lyr Lyricist 作詞者; mfr Manufacturer 製造者; mus Musician 音樂家; nrt Narrator 口述者; org Originator 發起者; oth Other 其他;
own Owner 持有者; pbl Publisher 出版者; pht Photographer 攝影者; prf Performer 表演者; pro Producer 製作人; prt Printer 印刷者;
rcp Addressee 收件者; res Researcher 研究者; scr Scribe 抄寫者; sgn Signer 簽署者; sll Seller 出售者; sng Singer 演唱者;
spk Speaker 演講者; spn Sponsor 贊助者; srv Surveyor 測量者; trc Transcriber 謄錄者; trl Translator 譯者; vdg Videographer 錄影者;
wit Witness 見證人;`;

const BY_CODE = new Map(
  [...NAMES.matchAll(/(\w{3}) ([A-Za-z ]+) (\S+);/g)].map(([, code, en = '', zh = '']) => [code, { en, zh }]),
);

/** From `pht`, its address at the Library of Congress, or `Photographer (pht)`. */
export function relatorCode(role: string): string | undefined {
  const code = /(?:^|\/|\()([a-z]{3})\)?$/.exec(role)?.[1];
  return BY_CODE.has(code) ? code : undefined;
}

export const roleLabel = (role: string): Phrase => BY_CODE.get(relatorCode(role)) ?? role;
