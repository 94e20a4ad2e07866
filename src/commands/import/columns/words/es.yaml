# Spanish. en.yaml says what the keys mean.
identifier: signatura, codigo de referencia, identificador, referencia, numero de inventario, clave, signatura topografica
maybe identifier: inventario, registro
title: titulo
maybe title: asunto, denominacion, pie de foto, encabezado, descripcion
date: fecha, fechas, datacion, fechas extremas
maybe date: ano, anos, anio, periodo, epoca, siglo
year: ano, anio
month: mes
day: dia
level: nivel, nivel de descripcion
parent: padre
order: orden, secuencia
extent: volumen y soporte, medio y extension, paginas, numero de paginas, numero de imagenes, fojas, cantidad, duracion,
  descripcion fisica
physical_details: soporte, tecnica
dimensions: dimensiones, medidas, tamano
material_details: escala
creators: autor, autores, autoria, productor, creador, fotografo, remitente, artista
other_contributors: colaborador, colaboradores
published_by: editorial
custody: historia archivistica, procedencia
scope: descripcion, alcance y contenido, contenido, resumen
access: condiciones de acceso
reproduction: derechos, licencia, condiciones de reproduccion, derechos de autor
language: idioma, lengua
condition: caracteristicas fisicas, estado de conservacion
originals: ubicacion de los originales
publications: bibliografia
note: nota, notas
type: tipo, tipologia, genero, formato, categoria
people: personas, destinatario, onomastico
bodies: instituciones, entidades
places: lugar, lugares, ciudad, pais, municipio, cobertura
subjects: tema, temas, materia, materias, palabras clave, descriptores, etiquetas
digital_objects: enlace, nombre de archivo
transcription: transcripcion
repository: repositorio
box: caja
folder: carpeta
map_position: coordenadas
map_position.latitude: latitud
map_position.longitude: longitud
collection: coleccion
fonds: fondo
subseries: subserie
name: nombre, nombres
number: codigo, cod, nro, núm
start: inicio, inicial, desde
end: final, hasta
other: otro, otros, alternativo, paralelo
former: antigua, antiguo, anterior
neutral: del, el, los, las, y, o, documento, documental, unidad, expediente, imagen, fotografia, archivo, creacion,
  publicacion, produccion, breve, mencionados, mencionadas, relacionados, formal, atribuido, espanol, es, esp, obra,
  pieza, documentos, edicion, emision, toma, completa, completo, actual, propio, topografica, cronica
administrative: digitalizacion, modificacion, actualizacion, catalogacion, ingreso, captura, estado, miniatura
private:
  interno, interna, internas, privado, confidencial, observaciones, comentario, comentarios, donante, propietario,
  precio, valor, seguro, contacto, direccion, correo, telefono, nacimiento, defuncion, dni, cedula, catalogador,
  usuario, ubicacion, deposito, permiso, problemas
