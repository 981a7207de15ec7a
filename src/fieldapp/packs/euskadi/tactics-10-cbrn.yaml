# Family 10: nuclear, radiological, biological and chemical. Every row that applies is mobilised, not only the first.
tables:
  GAROÑA0.automatic:
    source: tactics
    section: "10, GAROÑA0"
    rows:
      - when: {condition: [outside-alert]}
        then: {service: garona, tasks: [inform]}
      - when: {condition: [outside-alert]}
        then: {service: cecop, tasks: [inform]}
      - then: {service: sos, tasks: [be-informed]}
  GAROÑA0.deferred:
    source: tactics
    section: "10, GAROÑA0"
    rows:
      - then: {service: intervention, tasks: [be-informed]}
  GAROÑA1.automatic:
    source: tactics
    section: "10, GAROÑA1"
    rows:
      - when: {condition: [outside-alert]}
        then: {service: garona, tasks: [inform]}
      - when: {condition: [outside-alert]}
        then: {service: cecop, tasks: [inform]}
      - then: {service: sos, tasks: [be-informed]}
      - then: {service: minister, tasks: [be-informed]}
      - then: {service: deputy-minister, tasks: [be-informed]}
      - then: {service: director, tasks: [be-informed]}
      - then: {service: zone-2-towns, tasks: [be-informed]}
      - then: {service: penbu-delegate, tasks: [be-informed]}
      - then: {service: ertzaintza, tasks: [control-access]}
  PENBU.automatic:
    source: tactics
    section: "10, PENBU"
    rows:
      - then: {service: cecop, tasks: [own-duties]}
      - when: {condition: [cecop-euskadi]}
        then: {service: sos, tasks: [inform, mobilise, coordinate]}
      - then: {service: ertzaintza, tasks: [nuclear-public-safety-plan]}
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [cecopal]}
        then: {service: penbu-towns, tasks: [municipal-action-plan]}
      - when: {condition: [basque-resources]}
        then: {service: intervention, tasks: [direct]}
      - when: {condition: [basque-resources]}
        then: {service: penbu-delegate, tasks: [be-informed, penbu-crisis-committee]}
      - then: {service: logistics-group, tasks: [nuclear-emergency-action-plan]}
      - then: {service: medical-group, tasks: [nuclear-emergency-action-plan]}
      - when: {condition: [radiological-plan]}
        then: {service: crisis, tasks: [own-duties]}
  RBQ.automatic:
    source: tactics
    section: "10, RBQ"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: ertzaintza
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [urgent]}
        then: {service: ude, tasks: [neutralise-incident]}
      - then:
          service: speis
          tasks: [operational-command, neutralise-incident, firefighting, rescue-save-casualties,
            decontaminate-victims-responders, technical-assistance]
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - when: {condition: [radioactive]}
        then: {service: csn, tasks: [neutralise, technical-assistance, logistics]}
      - when: {condition: [bio-chemical]}
        then: {service: health, tasks: [information, technical-assistance, assessment]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  RBQ.deferred:
    source: tactics
    section: "10, RBQ"
    rows:
      - then: {service: health, tasks: [information, technical-assistance, assessment]}
      - when: {condition: [radioactive-csn]}
        then: {service: industry, tasks: [assessment, information, technical-assistance, logistics]}
      - then: {service: environment, tasks: [manage-waste, technical-assistance, logistics, neutralise]}
      - then:
          service: enresa
          tasks: [manage-waste, technical-assistance, logistics, neutralise]
          doubts: [shared-tasks]
      - then: {service: speis, tasks: [rescue-save-casualties, decontaminate-victims, logistics, technical-assistance]}
      - then: {service: local-police, tasks: [logistics, technical-assistance]}
      - then: {service: civil, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - when: {condition: [radioactive]}
        then: {service: garona-technician, tasks: [technical-advice, neutralise, logistics]}
      - when: {condition: [radioactive-site]}
        then: {service: installer, tasks: [own-duties]}
      - when: {condition: [radioactive-site]}
        then: {service: site-owner, tasks: [own-duties], doubts: [shared-tasks, shared-condition]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [radiological-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
