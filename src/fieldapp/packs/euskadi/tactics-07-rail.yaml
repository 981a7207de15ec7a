# Family 7: railway (train and tram). Every row that applies is mobilised, not only the first.
tables:
  T1.automatic:
    source: tactics
    section: "7, T1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: rail
          tasks: [control-halt-trains, cut-overhead-power, logistics, information, technical-assistance]
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-rescue-casualties, neutralise-incident, logistics,
            technical-assistance]
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  T1.deferred:
    source: tactics
    section: "7, T1"
    rows:
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, logistics]}
      - then: {service: red-cross-dya, tasks: [logistics, technical-assistance, psychological-support]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  T2.automatic:
    source: tactics
    section: "7, T2"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: rail
          tasks: [control-halt-trains, cut-overhead-power, logistics, information, technical-assistance]
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: civil, tasks: [logistics, technical-assistance]}
      - then:
          service: speis
          tasks: [set-working-safety-zones, lead-rescue-casualties, lead-firefighting, logistics,
            technical-assistance]
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
      - then: {service: works, tasks: [machinery], doubts: [phase]}
      - then: {service: specialists, tasks: [machinery], doubts: [shared-tasks, phase]}
      - when: {condition: [agri-food]}
        then: {service: health, tasks: [own-duties], doubts: [phase]}
      - when: {condition: [environment]}
        then: {service: environment, tasks: [own-duties], doubts: [phase]}
      - when: {condition: [river]}
        then: {service: ura, tasks: [own-duties], doubts: [phase]}
      - then:
          service: red-cross-dya
          tasks: [logistics, technical-assistance, psychological-support]
          doubts: [phase]
      - then: {service: press, tasks: [own-duties], doubts: [phase]}
      - then: {service: met, tasks: [weather-information], doubts: [phase]}
  T2.deferred:
    source: tactics
    section: "7, T2"
    rows:
      - then:
          service: air
          tasks: [carry-teams-equipment, locate-casualties, evacuate-casualties, logistics, assess-report]
      - then:
          service: mountain-aquatic
          tasks: [locate-casualties, rescue-casualties, logistics, technical-assistance]
      - then: {service: k9, tasks: [locate-casualties]}
      - then: {service: dogs, tasks: [locate-casualties], doubts: [shared-tasks]}
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [rural]}
        then: {service: forestry, tasks: [find-access-routes, define-access-routes, logistics, technical-assistance]}
