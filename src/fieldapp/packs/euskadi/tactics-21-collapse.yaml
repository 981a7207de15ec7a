# Family 21: collapsed structures. Every row that applies is mobilised, not only the first.
tables:
  BREC.automatic:
    source: tactics
    section: "21, BREC"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: speis
          tasks: [operational-command, search-rescue-casualties, lead-firefighting, set-working-safety-zones,
            make-scene-safe, logistics, investigation]
      - then: {service: civil, tasks: [logistics, technical-assistance, support-rescue]}
      - then: {service: mountain, tasks: [search-rescue-casualties, evacuate-victims, logistics, technical-assistance]}
      - then: {service: k9, tasks: [search]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: works, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [basic-lines]}
        then: {service: utilities-water, tasks: [own-duties]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  BREC.deferred:
    source: tactics
    section: "21, BREC"
    rows:
      - when: {condition: [buried]}
        then: {service: dogs, tasks: [search]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: brigade, tasks: [logistics, technical-assistance]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, logistics, assess-report]}
      - when: {condition: [lead-speis-asks]}
        then: {service: other-speis, tasks: [as-assigned-fire-service]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics, technical-assistance]}
      - then: {service: cavers, tasks: [search-rescue-casualties, evacuate-victims, logistics, technical-assistance]}
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - when: {condition: [shelter]}
        then: {service: town, tasks: [shelter, logistics, technical-assistance]}
      - then: {service: works, tasks: [special-machinery, technical-assistance]}
      - then: {service: specialists, tasks: [special-machinery, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
