# Family 11: gas. Every row that applies is mobilised, not only the first.
tables:
  GAS.automatic:
    source: tactics
    section: "11, GAS"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-firefighting, make-scene-safe, lead-rescue-casualties,
            decontaminate-victims, logistics, technical-assistance]
      - then: {service: civil, tasks: [logistics, technical-assistance, shelter]}
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: gas-supplier, tasks: [information, control-leak, control-supply, technical-assistance]}
      - when: {condition: [installation]}
        then: {service: industry, tasks: [own-duties]}
      - when: {condition: [mass-evacuation, urban-spread, speis-asks]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  GAS.deferred:
    source: tactics
    section: "11, GAS"
    rows:
      - when: {condition: [evacuation, shelter]}
        then: {service: welfare, tasks: [logistics, shelter]}
      - when: {condition: [supply-lines]}
        then: {service: utility-firms, tasks: [own-duties]}
      - then: {service: specialists, tasks: [heavy-machinery]}
      - then: {service: environment, tasks: [own-duties]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties]}
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties], doubts: [shared-tasks]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics, technical-assistance, shelter]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
