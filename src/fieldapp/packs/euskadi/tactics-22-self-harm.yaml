# Family 22: suicidal behaviour. Every row that applies is mobilised, not only the first.
tables:
  ICA.automatic:
    source: tactics
    section: "22, ICA"
    rows:
      - then:
          service: sos
          tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up, stay-with-caller-until]
      - then:
          service: ertzaintza
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, logistics,
            control-traffic, command-violent-scenes-iev]
      - when: {condition: [urban]}
        then: {service: local-police, tasks: [own-duties]}
      - when: {condition: [threat-to-self, no-access, fall-risk]}
        then: {service: speis, tasks: [command-fall-from-height, rescue-victims]}
      - when: {condition: [self-harm]}
        then: {service: osakidetza, tasks: [medical-attention-care, command-no-fall-from]}
  ICA.deferred:
    source: tactics
    section: "22, ICA"
    rows:
      - when: {condition: [services-ask]}
        then: {service: red-cross-dya, tasks: [postvention-care-relatives-others]}
      - when: {condition: [ertzaintza-asks]}
        then: {service: speis, tasks: [rescue]}
      - when: {condition: [ertzaintza-asks]}
        then: {service: osakidetza, tasks: [medical-attention-care], doubts: [shared-condition]}
