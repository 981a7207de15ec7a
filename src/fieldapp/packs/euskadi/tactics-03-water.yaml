# Family 3: water. Every row that applies is mobilised, not only the first.
tables:
  U1.automatic:
    source: tactics
    section: "3, U1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: ertzaintza, tasks: [own-duties]}
      - then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [located]}
        then: {service: red-cross, tasks: [rapid-rescue]}
      - when: {condition: [located]}
        then: {service: aquatic, tasks: [rescue-save-casualties, technical-assistance, logistics]}
      - when: {condition: [located]}
        then: {service: helicopters, tasks: [save-casualties, evacuate-casualties]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  U1.deferred:
    source: tactics
    section: "3, U1"
    rows:
      - then:
          service: air
          tasks: [carry-teams-equipment, search-rescue-evacuation, support-lifesaving, logistics, assess-report]
      - then: {service: aquatic, tasks: [search-rescue-evacuation, logistics]}
      - then:
          service: red-cross
          tasks: [locate-casualties, save-casualties, technical-assistance, logistics, psychological-support]
      - when: {condition: [ship-fire]}
        then: {service: speis, tasks: [firefighting, rescue-save-casualties, logistics, technical-assistance]}
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: civil, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: fishers, tasks: [logistics, technical-assistance]}
      - then: {service: ports, tasks: [logistics, technical-assistance]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  U2.automatic:
    source: tactics
    section: "3, U2"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: ertzaintza
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [casualty-located, life-risk]}
        then:
          service: helicopters
          tasks: [locate, rescue-save-casualties, evacuate-casualties, carry-teams-equipment, logistics]
      - then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [located-in-season]}
        then: {service: lifeguards, tasks: [rescue-save-casualties, medical-attention, logistics], doubts: [both]}
      - when: {condition: [cliff]}
        then: {service: speis, tasks: [rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]}
      - when: {condition: [cliff]}
        then:
          service: mountain
          tasks: [rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]
      - when: {condition: [in-water, life-risk]}
        then: {service: aquatic, tasks: [rescue-save-casualties, logistics, technical-assistance]}
      - when: {condition: [in-water]}
        then:
          service: red-cross
          tasks: [locate, rescue-save-casualties, evacuate-casualties, logistics, medical-attention,
            psychological-support]
      - when: {condition: [not-routine-tow]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  U2.deferred:
    source: tactics
    section: "3, U2"
    rows:
      - then: {service: air, tasks: [carry-teams-equipment, search-rescue-evacuation, support-rescue, logistics]}
      - then: {service: mountain-aquatic, tasks: [search-rescue-evacuation, logistics, technical-assistance]}
      - then:
          service: speis
          tasks: [locate-casualties, rescue-casualties, evacuate-casualties, logistics, technical-assistance]
      - then:
          service: red-cross-dya
          tasks: [locate-casualties, rescue-casualties, evacuate-casualties, logistics, technical-assistance,
            psychological-support]
      - then: {service: ports, tasks: [logistics, technical-assistance]}
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: civil, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  U3.automatic:
    source: tactics
    section: "3, U3"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: ertzaintza
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [accident-located, casualty-located, life-risk]}
        then:
          service: helicopters
          tasks: [rescue-save-casualties, evacuate-casualties, carry-teams-equipment, logistics, technical-assistance]
      - when: {condition: [estuary]}
        then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [accident-located, casualty-located]}
        then: {service: speis, tasks: [rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]}
      - when: {condition: [accident-located, casualty-located]}
        then: {service: aquatic, tasks: [rescue-save-casualties, logistics, technical-assistance]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  U3.deferred:
    source: tactics
    section: "3, U3"
    rows:
      - then:
          service: air
          tasks: [search-rescue-evacuation, support-rescue, logistics, carry-teams-equipment, technical-assistance]
      - then: {service: mountain-aquatic, tasks: [search-rescue, logistics, technical-assistance]}
      - then: {service: speis, tasks: [search-rescue, logistics, technical-assistance]}
      - then: {service: red-cross-dya, tasks: [search-rescue, logistics, technical-assistance, psychological-support]}
      - then: {service: k9, tasks: [search-banks]}
      - then: {service: dogs, tasks: [search-banks], doubts: [shared-tasks]}
      - then: {service: civil, tasks: [search-rescue, logistics, technical-assistance]}
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: water-boards, tasks: [logistics]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
