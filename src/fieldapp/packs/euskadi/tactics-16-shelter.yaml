# Family 16: evacuation and shelter. Every row that applies is mobilised, not only the first.
tables:
  HOTEL.automatic:
    source: tactics
    section: "16, HOTEL"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [define-access-routes, control-access, keep-public-order, open-routes-out-emergency, logistics,
            control-traffic-roads, set-diversions]
      - when: {condition: [shelter]}
        then: {service: local-police, tasks: [logistics, technical-assistance, shelter]}
      - when: {condition: [shelter]}
        then:
          service: civil
          tasks: [logistics, technical-assistance, shelter]
          doubts: [shared-tasks, shared-condition]
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  HOTEL.deferred:
    source: tactics
    section: "16, HOTEL"
    rows:
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics, shelter]}
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - then: {service: air, tasks: [evacuate-casualties, logistics, assess-report]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: transport-firms, tasks: [logistics]}
      - when: {condition: [foreigners]}
        then: {service: consulates, tasks: [technical-assistance]}
      - when: {condition: [foreigners]}
        then: {service: presidency, tasks: [technical-assistance], doubts: [shared-tasks, shared-condition]}
      - then: {service: responsible, tasks: [logistics]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
