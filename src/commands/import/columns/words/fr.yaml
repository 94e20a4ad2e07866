# French. en.yaml says what the keys mean.
identifier: cote, cotes, identifiant, numero d inventaire, n inventaire, cotation, cote actuelle
maybe identifier: inventaire
title: titre, intitule, libelle
maybe title: analyse, legende, objet, denomination
date: datation, dates extremes
maybe date: annee, annees, periode, epoque, siecle
year: annee
month: mois
day: jour
level: niveau, niveau de description
order: ordre
extent: importance materielle, nombre de pages, description physique, metrage, duree
physical_details: couleur, materiaux
dimensions: taille
material_details: echelle
creators: auteur, auteurs, producteur, photographe, createur, expediteur, artiste
other_contributors: contributeur
published_by: editeur
custody: historique de la conservation
scope: presentation du contenu, portee et contenu, contenu, resume, analyse, descriptif, legende
access: conditions d acces, conditions acces
reproduction: droits, conditions de reproduction, conditions d utilisation, credits, mention de credits, droit d auteur,
  conditions utilisation, conditions reproduction
language: langue, langues
publications: bibliographie
type: typologie, nature, categorie
people: personnes, destinataire
bodies: organismes, collectivites
places: lieu, lieux, commune, ville, pays, couverture
subjects: sujet, sujets, mots cles, mot cle, mots clefs, matiere, matieres, thematique, descripteurs
digital_objects: lien, fichier, nom du fichier, permalien
repository: lieu de conservation, service d archives
box: boite
folder: chemise
map_position: coordonnees geographiques
subseries: sous serie
name: nom
number: numero, n
start: debut
end: fin
other: autre, autres, sous, alternatif, parallele
former: ancienne, ancien, anciennes
digital: numerique
neutral: de, du, des, d, la, le, les, l, et, ou, unite, dossier, article, photographie, notice, prise de vue, propre,
  francais, fr, originale, piece, archives, carte, plan, affiche, oeuvre, cliche, fiche, edition, redaction, complet,
  complete, actuelle, indexation, en clair, texte
administrative: numerisation, saisie, mise a jour, entree, versement, statut, vignette, communicabilite
private: interne, prive, confidentiel, remarque, remarques, commentaire, commentaires, donateur, deposant, proprietaire,
  prix, valeur, assurance, adresse, courriel, naissance, deces, redacteur, localisation, emplacement, magasin
