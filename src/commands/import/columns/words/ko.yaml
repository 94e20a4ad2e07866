# Korean. en.yaml says what the keys mean.
identifier:
  청구기호, 참조코드, 식별번호, 식별자, 관리번호, 등록번호, 자료번호, 유물번호, 사료번호, 청구번호, 소장품번호,
  기록물번호
maybe identifier: 연번, 순번, 일련번호
title: 제목, 표제, 건명, 자료명, 기록물명, 사료명, 서명, 제명, 명칭
maybe title: 철명, 설명, 내용
date: 일자, 날짜, 연월일, 년월일, 생산일, 작성일, 촬영일, 발행일
maybe date: 연도, 년도, 시기, 연대, 년대, 시대, 기간, 년
year: 연도, 년도, 년
month: 월
day: 일
level: 계층, 기술계층
parent: 상위
order: 순서
extent: 수량, 분량, 쪽수, 면수, 페이지
physical_details: 재질, 형태
dimensions: 크기, 규격
creators: 생산자, 생산기관, 저자, 작성자, 촬영자, 발신자, 작가
other_contributors: 기여자
published_by: 발행처, 출판사, 발행자
scope: 내용, 설명, 요약, 개요, 해제, 범위와 내용
reproduction: 저작권, 이용조건, 라이선스
language: 언어
note: 주기
type: 유형, 종류, 분류, 형식
people: 인물, 인명, 수신자
bodies: 단체
places: 장소, 지역, 지명
subjects: 주제, 주제어, 키워드, 색인어, 태그
digital_objects: 링크, 파일명
repository: 소장처, 소장기관
box: 상자
map_position: 좌표
map_position.latitude: 위도
map_position.longitude: 경도
collection: 컬렉션
fonds: 기록물군
series: 시리즈
name: 이름, 명
number: 번호, 코드, 기호
start: 시작
end: 종료
other: 기타, 부, 영문
former: 구, 이전
digital: 디지털, 전자
neutral: 의, 및, 기록물, 기록, 자료, 사료, 문서, 사진, 건, 철, 생산, 작성, 촬영, 발행, 제작, 관련, 원, 정보,
  문건, 도서, 유물, 소장품, 대표, 한글, 국문
administrative: 등록일, 수정, 입력, 수집, 이관, 디지털화, 상태, 기준일, 썸네일
private: 비고, 메모, 내부, 기증, 기증자, 가격, 연락처, 전화, 주소, 이메일, 생년월일, 주민등록, 성명, 담당, 서고, 사유, 비공개
