# Family 25: cover for events. Every row that applies is mobilised, not only the first.
tables:
  ANTOLA.automatic:
    source: tactics
    section: "25, ANTOLA"
    rows:
      - then: {service: sos, tasks: [], doubts: [no-tasks]}
      - then: {service: ertzaintza, tasks: [public-safety, control-ways-out]}
      - then: {service: osakidetza, tasks: [coordinate-medical-resources, evacuate-victims, prevention]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {condition: [on-duty]}
        then: {service: red-cross-dya, tasks: [medical-attention, prevention]}
      - then: {service: speis, tasks: [prevention]}
      - then: {service: organiser, tasks: [internal-emergency-plan, activate-site-emergency-plan]}
      - when: {condition: [site-plan]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
      - then: {service: local-police, tasks: [public-safety, control-ways-out]}
      - then: {service: civil, tasks: [prevention]}
      - then: {service: press, tasks: [own-duties]}
