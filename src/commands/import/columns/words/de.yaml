# German. en.yaml says what the keys mean.
identifier: signatur, archivsignatur, bestellsignatur, bestellnummer, inventarnummer, inventar nr, inv nr, archivnummer,
  objektnummer, identifikator, kennung, referenz, sign, sig, inventarnr
maybe identifier: aktenzeichen, laufende nummer, lfd nr, inventar
title: titel, aktentitel, uberschrift, bezeichnung
maybe title: betreff, benennung, bildunterschrift, motiv, kurzbeschreibung, regest, gegenstand, inhalt, beschreibung
date: datierung, datum, laufzeit, entstehungszeitraum, entstehungszeit, zeitraum
maybe date: jahr, jahre, zeit, jahrgang, epoche
year: jahr
month: monat
day: tag
level: stufe, verzeichnungsstufe, ebene
parent: ubergeordnet, ubergeordnete
order: reihenfolge
extent: umfang, seitenzahl, seiten, anzahl, blatter, dauer
physical_details: technik, beschreibstoff, farbe
dimensions: masse, maße, abmessungen, grosse, größe
material_details: massstab, maßstab
creators: urheber, autor, verfasser, fotograf, photograph, kunstler, absender, bestandsbildner, aktenbildner, hersteller
other_contributors: beteiligte, mitwirkende, herausgeber
published_by: verlag
custody: provenienz, bestandsgeschichte
scope: beschreibung, inhalt, enthalt, enthält vermerk, darin, zusammenfassung, regest
access: zugangsbestimmungen
reproduction: rechte, urheberrecht, lizenz, nutzungsrechte, verwertungsrecht, nutzungsbedingungen, bildnachweis
language: sprache, sprachen
publications: literatur
note: beschriftung
type: typ, art, gattung, archivalienart, kategorie
people: personen, empfanger, adressat
bodies: korperschaft, korperschaften
places: ort, orte, stadt, gemeinde, plz ort, entstehungsort, aufnahmeort
subjects: thema, themen, schlagwort, schlagworter, schlagworte, stichwort, stichworter, ereignis
digital_objects: dateiname, datei, digitalisat
transcription: transkription, abschrift, volltext
repository: aufbewahrende institution
box: schachtel, karton
folder: mappe
map_position: koordinaten
map_position.latitude: breitengrad
map_position.longitude: langengrad
collection: sammlung
fonds: bestand
series: serie
name: namen
number: nummer, nummern
start: von, beginn, anfang
end: bis, ende
other: alternativ, alternativer, weitere, unter, neben
former: alte, altsignatur, vorsignatur, fruhere, ehemalige
neutral: der, des, die, das, und, oder, archiv, akte, akten, dokument, objekt, bild, foto, brief, einheit, datensatz,
  entstehung, aufnahme, erscheinung, herstellung, haupt, normalisiert, erschlossen, kurz, deutsch, de, geo,
  gegenstandes, gegenstands, objektes, objekts, verbal, freitext, archivalie, archivale, verzeichnung,
  verzeichnungseinheit, werk, karte, plan, urkunde, gesamt, aktuell, aktuelle, vollstandig, vollstandige, zur, zum,
  vom, im
administrative:
  erfassung, erfasst, anderung, geandert, bearbeitung, digitalisierung, zugang, erwerbung, ablieferung, aktualisiert,
  gnd, frist, vorschau
private:
  intern, interne, interner, vertraulich, bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar, notiz, notizen,
  spender, schenker, leihgeber, eigentumer, preis, wert, versicherung, kontakt, adresse, anschrift, telefon, geburt,
  geboren, sterbe, bearbeiter, benutzer, standort, lagerort, magazin
