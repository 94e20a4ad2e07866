# Portuguese. en.yaml says what the keys mean.
identifier: cota, notacao, numero de tombo, tombo, numero de chamada, codigo de referencia, numeros de chamada
maybe title: legenda, assunto, designacao, descricao
date: data, datas, datacao, datas limite, datas extremas
maybe date: seculo
level: nivel de descricao
order: ordem, sequencia
extent: dimensao e suporte, folhas, quantidade, duracao, descricao fisica
physical_details: suporte, cromia
dimensions: dimensoes, dimensao, tamanho
creators: produtor, criador, remetente
published_by: editora
custody: historia arquivistica, proveniencia
scope: descricao, ambito e conteudo, conteudo, resumo, legenda
access: condicoes de acesso
reproduction: direitos, direitos autorais, licenca, condicoes de reproducao
language: lingua
type: especie
people: pessoas
places: cidade, localizacao geografica, locais
maybe places: local
subjects: assunto, assuntos, palavras chave, descritores
digital_objects: ligacao, nome do arquivo, ficheiro
transcription: transcricao
box: caixa
folder: pasta
collection: colecao, coleccao
fonds: fundo
name: nome, nomes
end: fim
other: outro, outros
former: antiga, antigo
neutral:
  do, da, dos, das, e, imagem, arquivo, unidade, criacao, producao, publicacao, texto, portugues, pt, documento, obra,
  peca, foto, fotografia, cronica, completa, completo, atual, actual, formal, atribuido
administrative:
  digitalizacao, modificacao, atualizacao, catalogacao, cadastro, aquisicao, situacao, resolucao, qualidade, origem da
  imagem
private:
  observacao, observacoes, obs, sigilo, doador, proprietario, preco, contato, endereco, telefone, nascimento, obito,
  cpf, tecnico, responsavel, localizacao
number: cod, nro
