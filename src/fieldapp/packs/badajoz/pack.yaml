title: {es: 'Badajoz: movilización y radio', en: 'Badajoz: mobilisation and radio'}
sources:
  protocol: Protocolo de movilización ante siniestros (CPEI Badajoz)
  outside: Ajeno al protocolo
