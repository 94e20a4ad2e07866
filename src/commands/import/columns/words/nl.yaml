# Dutch. en.yaml says what the keys mean.
identifier: inventarisnummer, inventaris nr, signatuur, catalogusnummer, objectnummer, bestanddeelnummer, referentie,
  identificatie, inv, archiefnummer, fotonummer, negatiefnummer, documentnummer
maybe identifier: volgnummer, kenmerk
title: benaming
maybe title: omschrijving, beschrijving, onderschrift, bijschrift
date: datering
maybe date: jaar, jaren, jaartal, eeuw
year: jaar
month: maand
day: dag
level: beschrijvingsniveau
parent: boven, bovenliggende, bovenliggend
order: volgorde
extent: omvang, aantal, uiterlijke vorm
physical_details: materiaal, techniek, kleur
dimensions: afmetingen, formaat
material_details: schaal
creators: vervaardiger, fotograaf, archiefvormer, afzender, kunstenaar
published_by: uitgever
custody: herkomst
scope: beschrijving, omschrijving, inhoud, samenvatting, toelichting
reproduction: rechten, auteursrecht, auteursrechten, licentie
language: taal
publications: literatuur
type: soort
people: geadresseerde
places: plaatsnaam, plaatsen, gemeente, stad
maybe places: plaats, locatie
subjects: onderwerp, onderwerpen, trefwoord, trefwoorden
digital_objects: bestandsnaam
transcription: transcriptie
box: doos
map_position: coordinaten
map_position.latitude: breedtegraad
map_position.longitude: lengtegraad
collection: collectie, verzameling
series: reeks
name: naam
start: van, vanaf, vroegst, vroegste
end: eind, einde, tot, laatst, laatste
other: andere, alternatieve, onder
former: oud, oude, vorig
digital: digitaal, digitale
neutral: het, een, archief, stuk, afbeelding, opname, vervaardiging, voorkant, nederlands, nl, document, object, kaart,
  tekening, prent, werk, korte, volledige, archiefstuk, bestanddeel
administrative: digitalisering, invoer, wijziging, gewijzigd, mutatie, verwerving, toegang
private:
  vertrouwelijk, opmerking, opmerkingen, bijzonderheden, notitie, notities, eigenaar, prijs, waarde, adres, telefoon,
  geboorte, overlijden, bsn, invoerder, standplaats, vindplaats, depot
