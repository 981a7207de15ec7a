# `train` is what leaves first. `substitutes` and `support_only` give the codes for which a vehicle is allowed.
# Every row of `mobilisation_remarks` that applies is shown. Facts: code, mobilisation, pairs, mri.
lists:
  vehicles:
    source: protocol
    section: Anexo IV
    items:
      - {id: urban, text: {es: Bomba Urbana, en: Urban engine}}
      - {id: forest, text: {es: Bomba Forestal/Rural, en: Forest or rural engine}}
      - {id: tanker, text: {es: Bomba Nodriza, en: Water tanker}}
      - {id: utc, text: {es: Unidad de Transporte y Carga (UTC), en: Crew and cargo unit (UTC)}}
      - {id: rescue_pickup, text: {es: Pick-up de Rescate, en: Rescue pick-up}}
      - {id: fire_pickup, text: {es: Pick-up de Extinción, en: Fire pick-up}}
  mobilisations:
    source: protocol
    section: Anexos II y IV
    title: {es: Tren de salida, en: Vehicle train}
    items:
      - id: urban-1
        text: {es: Urbano 1, en: Urban 1}
        note:
          es: El anexo II limita la pick-up opcional al 1.1.1 (extinción) y al 2.2.1 (rescate); el anexo IV no.
          en: Annex II limits the optional pick-up to 1.1.1 (fire) and 2.2.1 (rescue); Annex IV does not.
        facts:
          train:
            - {vehicle: urban, substitutes: {fire_pickup: [1.1.1], rescue_pickup: [2.2.1]}}
          optional: [tanker, utc, rescue_pickup, fire_pickup]
          support: [urban, tanker, utc, rescue_pickup, fire_pickup]
      - id: urban-2
        text: {es: Urbano 2, en: Urban 2}
        facts:
          train:
            - {vehicle: urban}
            - {vehicle: urban, substitutes: {rescue_pickup: [2.1.2]}}
          optional: [tanker, utc, rescue_pickup]
          alert: [tanker]
          support: [urban, tanker, utc, rescue_pickup]
      - id: urban-3
        text: {es: Urbano 3, en: Urban 3}
        note:
          es: El anexo IV solo deja cambiar la nodriza por una bomba urbana en el 2.1.3; el anexo II, siempre.
          en: Annex IV lets an urban engine replace the tanker only for 2.1.3; Annex II always does.
        facts:
          train:
            - {vehicle: urban}
            - {vehicle: urban, substitutes: {rescue_pickup: [2.1.3]}}
            - {vehicle: tanker, substitutes: {urban: [2.1.3]}}
          optional: [tanker, utc, rescue_pickup]
          alert: [tanker]
          support: [urban, tanker, utc, rescue_pickup]
      - id: urban-4
        text: {es: Urbano 4, en: Urban 4}
        note:
          es: El anexo IV solo deja cambiar la nodriza por una bomba urbana en el 2.1.4; el anexo II, siempre.
          en: Annex IV lets an urban engine replace the tanker only for 2.1.4; Annex II always does.
        facts:
          train:
            - {vehicle: urban}
            - {vehicle: urban, substitutes: {rescue_pickup: [2.1.4]}}
            - {vehicle: urban}
            - {vehicle: tanker, substitutes: {urban: [2.1.4]}}
          optional: [tanker, utc, rescue_pickup]
          alert: [tanker]
          support: [urban, tanker, utc, rescue_pickup]
          support_only:
            rescue_pickup: [2.1.4]
      - id: forest-1
        text: {es: Forestal 1, en: Forest 1}
        facts:
          train:
            - {vehicle: forest, substitutes: {fire_pickup: [1.3.1.1], rescue_pickup: [2.3.2.1]}}
          support: [forest, tanker, utc, rescue_pickup]
      - id: forest-2
        text: {es: Forestal 2, en: Forest 2}
        facts:
          train:
            - {vehicle: forest}
            - {vehicle: forest, substitutes: {rescue_pickup: [2.3.2.2]}}
          alert: [tanker]
          support: [forest, tanker, utc, rescue_pickup]
      - id: assessed
        text: {es: Sujeto a la valoración prioritaria de MRM y MRI, en: As the MRM and the MRI assess first}
        detail: {es: El protocolo no fija dotación ni tren de salida., en: The protocol sets no crew and no train.}
      - id: single
        text: {es: Actuación unipersonal, en: One person}
        detail:
          es: Basta un efectivo. Si tiene que intervenir, se le une otro para formar un binomio.
          en: One firefighter is enough. To intervene, a second joins to make a pair.
  substitutions:
    source: protocol
    section: Anexo II
    title: {es: Sustituciones, en: Substitutions}
    items:
      - id: consent
        text:
          es: Sustituir o añadir un vehículo necesita el visto bueno del MRM, y el personal mínimo no baja.
          en: Replacing or adding a vehicle needs the MRM's consent, and the minimum crew stays.
      - id: support
        text:
          es: Un apoyo lleva al menos un binomio, que puede repartirse entre una bomba y un vehículo rápido.
          en: Support has at least one pair, which may be split between an engine and a fast vehicle.
      - id: tanker
        text:
          es: Si la nodriza no está operativa o conviene otra bomba, va una urbana, forestal o rural, según el acceso.
          en: If the tanker is out of service or another engine suits better, an urban, forest or rural one goes, as access allows.
      - id: utc
        text:
          es: Una pick-up puede llevar personal o material en lugar de la UTC.
          en: A pick-up may carry people or equipment instead of the UTC.
      - id: fire_pickup
        text:
          es: La pick-up de extinción nunca sustituye a la bomba forestal o rural que va de apoyo como segundo vehículo.
          en: The fire pick-up never replaces a forest or rural engine that supports as second vehicle.
      - id: rescue_pickup
        text:
          es: La pick-up de rescate puede sustituir a la bomba urbana de apoyo en los códigos 2.1.1, 2.1.2 y 2.1.3.
          en: The rescue pick-up may replace the supporting urban engine for codes 2.1.1, 2.1.2 and 2.1.3.
      - {id: ladder, text: {es: La autoescala sale cuando la pide el MRI o lo decide el MRM., en: The ladder goes when the MRI asks or the MRM decides.}}
      - id: logistics
        text:
          es: De 8:00 a 15:00 la UTC se dedica con preferencia a logística.
          en: From 8:00 to 15:00 the UTC is preferably kept for logistics.
      - id: command
        text:
          es: Los vehículos de mando son del jefe de área y de la jefatura de guardia, salvo orden superior.
          en: Command vehicles are for the area chief and the duty chief, unless a superior orders otherwise.
tables:
  mobilisation_remarks:
    source: protocol
    section: §6.5
    rows:
      - when: {mri: 2}
        then: {}
        text:
          es: El anexo III pide dos MRI, y los anexos II y IV uno. Se sigue el III.
          en: Annex III asks for two MRI, and Annexes II and IV for one. III is followed.
      - when: {pairs: {gte: 4}}
        then: {}
        text:
          es: Hay que activar a otro Jefe de Guardia para el servicio ordinario.
          en: Another duty chief must be called in for ordinary service.
      - when: {code: [1.1.1, 2.1.1]}
        then: {}
        text:
          es: La CECOB puede activarlo directamente con los medios del área más cercana.
          en: CECOB may send it directly from the nearest area.
      - when: {mobilisation: [urban-2, urban-3]}
        then: {}
        text:
          es: La CECOB lo activa si el área más cercana está operativa. Los medios de otro parque los autoriza el MRM.
          en: CECOB sends it if the nearest area is available. Resources from another station need the MRM.
      - when: {mobilisation: [urban-4, forest-2, assessed]}
        then: {}
        text:
          es: La movilización la decide el Jefe de Guardia (MRM).
          en: The duty chief (MRM) decides the mobilisation.
