# Italian. en.yaml says what the keys mean.
identifier: segnatura, identificativo, codice identificativo, numero di inventario, collocazione archivistica, numero inventario
maybe identifier: collocazione, numero di corda
title: titolo, intitolazione
maybe title: oggetto, denominazione, didascalia, regesto, descrizione
date: datazione, estremi cronologici, cronologia, estremo remoto
maybe date: anno, anni, secolo
year: anno
month: mese
day: giorno
level: livello, livello di descrizione
order: ordine
extent: consistenza, pagine, carte, durata
physical_details: supporto, materia e tecnica
dimensions: dimensioni, misure
material_details: scala
creators: autore, autori, soggetto produttore, produttore, mittente
published_by: editore
custody: storia archivistica, provenienza
scope: descrizione, contenuto, ambito e contenuto, regesto, didascalia
access: condizioni di accesso
reproduction: diritti, licenza
type: genere
people: persone
bodies: enti
places: luogo, luoghi, citta, comune, localita
subjects: soggetto, soggetti, parole chiave, argomento, argomenti
digital_objects: collegamento, nome file
transcription: trascrizione
repository: soggetto conservatore
box: busta, scatola, faldone
map_position: coordinate
map_position.latitude: latitudine
map_position.longitude: longitudine
collection: collezione, raccolta
subseries: sottoserie
number: codice
start: inizio, iniziale, dal
end: fine, finale, al
other: altro, altri, sotto
former: precedente, antica, vecchia
digital: digitale
neutral: di, della, dell, il, unita, archivistica, archivio, fascicolo, immagine, creazione, pubblicazione, attribuito,
  proprio, attuale, italiano, it, documento, opera, foto, fotografia, completa, completo, originale, cronica,
  produzione
administrative: digitalizzazione, modifica, aggiornamento, compilazione, schedatura, acquisizione, stato
private:
  riservato, riservate, osservazioni, annotazioni, commenti, donatore, prezzo, valore, contatto, indirizzo, nascita,
  morte, codice fiscale, compilatore, schedatore, ubicazione
