# Family 2: mountain, countryside and outskirts. Every row that applies is mobilised, not only the first.
tables:
  M1.automatic:
    source: tactics
    section: "2, M1"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: ertzaintza, tasks: [locate-incident, define-access-routes, control-access, logistics]}
      - when: {condition: [condition-or-life, no-vehicle-access]}
        then:
          service: helicopters
          tasks: [locate-incident, rescue-save-casualties, evacuate-casualties, logistics, assess-report]
      - then:
          service: speis
          tasks: [rescue-save-casualties, support-rescue, evacuate-casualties, logistics, technical-assistance]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [relay-victim-medical-assessment, medical-care, triage-stabilise-transport-casualties,
            coordinate-medical-resources]
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  M1.deferred:
    source: tactics
    section: "2, M1"
    rows:
      - then:
          service: mountain
          tasks: [rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]
      - then: {service: speis, tasks: [rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]}
      - then: {service: air, tasks: [carry-teams-equipment, rescue-save-casualties, evacuate-casualties, logistics]}
      - then: {service: forestry, tasks: [define-access-routes, logistics, technical-assistance]}
      - then:
          service: red-cross-dya
          tasks: [rescue-save-casualties, technical-assistance, logistics, psychological-support, evacuate-casualties]
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: civil, tasks: [rescue-save-casualties, logistics, technical-assistance, evacuate-casualties]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  M2.automatic:
    source: tactics
    section: "2, M2"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, activate-services, monitor-follow-up]}
      - then: {service: ardatz, tasks: [pass-information, locate-incident, assign-unit]}
      - then: {service: osakidetza, tasks: [report-evacuations-hospital-admissions, emergency-department-care]}
      - then: {service: local-police, tasks: [pass-information, locate-incident, assign-unit]}
      - then: {service: speis, tasks: [receive-information]}
      - then: {service: intervention, tasks: [start-close-operation]}
  M2.deferred:
    source: tactics
    section: "2, M2"
    rows:
      - then:
          service: ertzaintza
          tasks: [investigation, locate-incident, define-access-routes, control-access, open-routes-out-emergency,
            logistics]
      - then:
          service: mountain
          tasks: [search-locate-casualties, rescue-save-casualties, evacuate-casualties, logistics,
            technical-assistance]
      - when: {condition: [open-water]}
        then: {service: aquatic, tasks: [sweep-locate, rescue-save-casualties, logistics, technical-assistance]}
      - then: {service: air, tasks: [carry-teams-equipment, sweep-locate, evacuate-casualties, logistics]}
      - then:
          service: speis
          tasks: [search-locate-casualties, rescue-save-casualties, evacuate-casualties, logistics,
            technical-assistance]
      - then: {service: k9, tasks: [sweep-locate]}
      - then: {service: dogs, tasks: [sweep-locate], doubts: [shared-tasks]}
      - then: {service: forestry, tasks: [define-access-routes, logistics, technical-assistance]}
      - then:
          service: red-cross-dya
          tasks: [sweep-locate, rescue-save-casualties, evacuate-casualties, logistics, technical-assistance,
            psychological-support]
      - then:
          service: civil
          tasks: [sweep-locate, rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]
      - when: {condition: [casualties]}
        then: {service: osakidetza, tasks: [medical-care, evacuation]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
  KOBA.automatic:
    source: tactics
    section: "2, KOBA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: ertzaintza
          tasks: [locate-incident, define-access-routes, control-access, investigation, logistics]
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  KOBA.deferred:
    source: tactics
    section: "2, KOBA"
    rows:
      - then: {service: mountain, tasks: [operational-command, locate, rescue-save-casualties, technical-assistance]}
      - then:
          service: cavers
          tasks: [locate, medical-care-underground, rescue-save-casualties, technical-assistance, logistics]
      - then: {service: air, tasks: [evacuate-casualties, carry-teams, carry-equipment, logistics]}
      - then: {service: speis, tasks: [rescue-save-casualties, evacuate-casualties, logistics, technical-assistance]}
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support]}
      - then: {service: forestry, tasks: [define-access-routes, logistics, technical-assistance]}
      - when: {condition: [casualties]}
        then: {service: osakidetza, tasks: [medical-care, evacuation]}
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: civil, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
