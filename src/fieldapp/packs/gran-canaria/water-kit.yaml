# What a station keeps. `min` and `max` are the table's quantities; `per` asks for one for each of the
# items named; `part_of` marks a size that is also counted in another line.
lists:
  station_kit_individual:
    source: water
    section: "§7.6"
    title: {es: Material individual, en: Personal kit}
    note:
      es: "La tabla dice «uno por chaleco» sin decir cuál. Cabo y conector se cuentan por chaleco tipo V, el único con suelta rápida; lo demás, por todos."
      en: "The table says one for each vest, without saying which. Tethers and connectors go by type V vests, the only ones with a quick release; the rest by all vests."
    items:
      - id: helmet
        text: {es: Cascos acuáticos, en: Water helmets}
        detail:
          es: Tallas M y L. UNE EN 1385.
          en: Sizes M and L. UNE EN 1385.
        facts: {min: 6, max: 8}
      - id: vest
        text: {es: Chalecos tipo V, en: Type V vests}
        detail:
          es: "Tallas S/M y XL, para rescatadores y pareja SOS."
          en: "Sizes S/M and XL, for rescuers and the SOS pair."
        facts: {min: 4}
      - id: vest_xl
        text: {es: Chalecos tipo V de talla XL, en: Type V vests in size XL}
        facts: {min: 1, part_of: vest}
      - id: vest_100
        text: {es: Chalecos de 100 N, en: 100 N vests}
        facts: {min: 2, max: 3}
      - id: tether
        text: {es: Cabos de anclaje, en: Tethers}
        detail:
          es: Uno por chaleco tipo V.
          en: One for each type V vest.
        facts: {per: [vest]}
      - id: throw_bag
        text: {es: Bolsas de lanzamiento de 15 m, en: 15 m throw bags}
        facts: {min: 4}
      - id: goggles
        text: {es: Gafas de natación, en: Swimming goggles}
        facts: {min: 4}
      - id: long_fins
        text: {es: Aletas de pala larga, en: Long-blade fins}
        detail:
          es: "Tallas L/M y XL, con un mosquetón sin gancho."
          en: "Sizes L/M and XL, with a hookless carabiner."
        facts: {min: 4}
      - id: long_fins_xl
        text: {es: Aletas largas de talla XL, en: Long fins in size XL}
        facts: {min: 2, part_of: long_fins}
      - id: short_fins
        text: {es: Aletas de pala corta, en: Short-blade fins}
        facts: {min: 2, max: 3}
      - id: connector
        text: {es: Conectores antienganche, en: Snag-free connectors}
        detail:
          es: Uno por chaleco tipo V.
          en: One for each type V vest.
        facts: {per: [vest]}
      - id: knife
        text: {es: Cuchillos cortacabos, en: Line-cutting knives}
        detail:
          es: Uno por chaleco.
          en: One for each vest.
        facts: {per: [vest, vest_100]}
      - id: suit_s
        text: {es: Trajes de talla S, en: Suits in size S}
        facts: {min: 1}
      - id: suit_m
        text: {es: Trajes de talla M, en: Suits in size M}
        facts: {min: 1}
      - id: suit_l
        text: {es: Trajes de talla L, en: Suits in size L}
        facts: {min: 1}
      - id: torch
        text: {es: Linternas de chaleco, en: Vest torches}
        detail:
          es: Una por chaleco.
          en: One for each vest.
        facts: {per: [vest, vest_100]}
      - id: lamp
        text: {es: Linternas de iluminación, en: Torches for lighting}
        facts: {min: 2}
      - id: whistle
        text: {es: Silbatos, en: Whistles}
        detail:
          es: Uno por chaleco.
          en: One for each vest.
        facts: {per: [vest, vest_100]}
      - id: gloves
        text: {es: Guantes de trabajo, en: Work gloves}
        detail:
          es: "EN 388. La tabla no fija cantidad: se comprueba que haya."
          en: "EN 388. The table sets no number: check that there are some."
        facts: {min: 1}
      - id: booties
        text: {es: Escarpines de suela semirrígida, en: Booties with semi-rigid soles}
        detail:
          es: "La tabla da un solo reparto de tallas, junto a las botas: aquí se comprueba que haya."
          en: "The table has one run of sizes, beside the boots: here, check that there are some."
        facts: {min: 1}
      - id: boots_40
        text: {es: Botas anfibias del 40, en: "Amphibious boots, size 40"}
        facts: {min: 2}
      - id: boots_42
        text: {es: Botas anfibias del 42, en: "Amphibious boots, size 42"}
        facts: {min: 2}
      - id: boots_43
        text: {es: Botas anfibias del 43, en: "Amphibious boots, size 43"}
        facts: {min: 4}
      - id: boots_44
        text: {es: Botas anfibias del 44, en: "Amphibious boots, size 44"}
        facts: {min: 4}
      - id: boots_46
        text: {es: Botas anfibias del 46, en: "Amphibious boots, size 46"}
        facts: {min: 2}
  station_kit_collective:
    source: water
    section: "§7.7"
    title: {es: Material colectivo, en: Team kit}
    items:
      - id: team_throw_bag
        text: {es: Bolsas de lanzamiento de 20 o 25 m, en: 20 or 25 m throw bags}
        detail:
          es: Dos por parque; nunca menos de una por equipo.
          en: Two a station; never fewer than one a team.
        facts: {min: 2}
      - id: reel
        text: {es: Carrete de 200 m, en: 200 m reel}
        facts: {min: 1}
      - id: buoy
        text: {es: Boya de rescate, en: Rescue buoy}
        # The table prints "Bora", read here as "boya".
        facts: {min: 1}
      - id: tube
        text: {es: Brazo de rescate, en: Rescue tube}
        facts: {min: 1}
      - id: short_board
        text: {es: Tabla de rescate corta, en: Short rescue board}
        facts: {min: 1}
      - id: long_board
        text: {es: Tabla de rescate larga, en: Long rescue board}
        detail:
          es: En los parques de la costa norte y La Aldea.
          en: At north-coast stations and La Aldea.
        na: {es: Este parque no la necesita, en: This station needs none}
        facts: {min: 1}
