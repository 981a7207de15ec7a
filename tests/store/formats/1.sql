-- A server's database in format 1, less its packs and its private key. Never regenerate it.
-- The tokens of J-1 and B-9 are `chief` and `lost`.
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'fieldapp','m001_first_tables','2026-12-21 15:41:56.423264+00:00');
CREATE TABLE blobs (
    incident TEXT NOT NULL, name TEXT NOT NULL, media_type TEXT NOT NULL, author TEXT NOT NULL,
    sha256 TEXT NOT NULL, size BIGINT NOT NULL, stored_at TEXT NOT NULL, content BLOB NOT NULL,
    PRIMARY KEY (incident, name)
);
INSERT INTO "blobs" VALUES('n340','p','image/jpeg','94e4143d-ffdc-455a-822f-8b3e6b1f2a81','9ec23d79a7430da182d3a7b64c4d53e69a0512b3f0288cbf9cedaca5ab0792d3',3,'2026-12-21T15:41:59.120Z',X'FFD800');
CREATE TABLE devices (
    id TEXT PRIMARY KEY, token_hash TEXT UNIQUE, invitation TEXT, role TEXT NOT NULL, incident TEXT,
    membership TEXT NOT NULL, last_seen_at TEXT, revoked_at TEXT
);
INSERT INTO "devices" VALUES('94e4143d-ffdc-455a-822f-8b3e6b1f2a81','9285827b8031a1dbe7d1d04eb8a08c8891ee424a8002cfc7dd2df3d82cbff611','d22982e2-7eec-4d8f-8a0a-20cfbc535b4b','admin',NULL,'{"device":"94e4143d-ffdc-455a-822f-8b3e6b1f2a81","call_sign":"J-1","service":"fire","role":"admin","incident":null,"public_key":"BJGQwLPbURLJ78MHiF13XG-8E_P2kmS0q6D-ud8uI16FABpW9nEDk1jXDd63uUGWaNtLTKx3E300XnUbkDVUbT0","issued_at":"2026-12-21T15:41:57.302Z","server":"BJ8o8mKIg2RjoD4ybfwEySYm2ULWjWyjRmFuyZ5XNJrceezJpqrFr_cY2uR-0iBREshxpDxdEv419HVL0K0du7c","sig":"qXUDOql1h3ZhlUkXWUW3x295Q5t7Osnk8-OJm1DGGumvQJvu1YMgZfU1CqFsq1QaZ9qDNluIczHDStWOEgz_cg"}','2026-12-21T15:41:59.108Z',NULL);
INSERT INTO "devices" VALUES('6badd5ee-ef41-4694-ad5a-f0fc551bdd02','2f9be68d6eefc1ec6c1ec328bc1bcc527f32c8c2b212bb3af7791613459fa88e','6507652f-b86a-4355-9623-5f2b0d23f0d3','member',NULL,'{"device":"6badd5ee-ef41-4694-ad5a-f0fc551bdd02","call_sign":"T-4","service":"traffic","role":"member","incident":null,"public_key":"BChaU1yd04klccdH69KHLhKXlsJ6aq0M5g548KbIoWBl43UjXjklLr6c4B9XZSUX8-iEYxw9QvD0E3_a4vXUfCI","issued_at":"2026-12-21T15:41:57.349Z","server":"BJ8o8mKIg2RjoD4ybfwEySYm2ULWjWyjRmFuyZ5XNJrceezJpqrFr_cY2uR-0iBREshxpDxdEv419HVL0K0du7c","sig":"SgmfNSlkTfaQa6XzEbL9OFJvYTWIkf5DKTpCM1tPmohFoJnzZohLsBnnByQ28MvyNu0-UmYjLR0zZ20yHMCo-w"}','2026-12-21T15:41:57.349Z',NULL);
INSERT INTO "devices" VALUES('d18b6005-879d-46a3-a4dd-f3c23497a454','76f75e6129fe30135bd44d80ab7cc46fdba81907758dc808f3e2517beef2b1e9','5462d11e-6970-47c3-b3af-d6bab1f18d86','member',NULL,'{"device":"d18b6005-879d-46a3-a4dd-f3c23497a454","call_sign":"B-9","service":"fire","role":"member","incident":null,"public_key":"BF2XcPbB85cd5kIFP3u3STd48iF5zg6ZClvlW8khc_uf0R-IQXKSR0aD52fqDqTmuSYacGpqodMiJ6q-zqZJaVg","issued_at":"2026-12-21T15:41:57.363Z","server":"BJ8o8mKIg2RjoD4ybfwEySYm2ULWjWyjRmFuyZ5XNJrceezJpqrFr_cY2uR-0iBREshxpDxdEv419HVL0K0du7c","sig":"kV97nuSt0sUGNHFiGjOSU6EyKREblcCO5yeZ-YnCYkwOBLLai09sbvcNi58zrV2EjXUMq9gdJnjhWgoEK7hWNg"}','2026-12-21T15:41:57.363Z','2026-12-21T15:41:59.112Z');
CREATE TABLE events (
    incident TEXT NOT NULL REFERENCES incidents (id), seq BIGINT NOT NULL, id TEXT NOT NULL,
    device TEXT NOT NULL, in_summary INTEGER NOT NULL, json TEXT NOT NULL,
    PRIMARY KEY (incident, seq), UNIQUE (incident, id)
);
INSERT INTO "events" VALUES('n340',1,'a3df9ac2-a240-421e-8f3a-fc569d0fd535','94e4143d-ffdc-455a-822f-8b3e6b1f2a81',1,'{"id":"a3df9ac2-a240-421e-8f3a-fc569d0fd535","kind":"incident.opened","at":"2026-12-21T15:41:57.374522+00:00","data":{"type":"traffic","place":"N-340 km 12"},"device":"94e4143d-ffdc-455a-822f-8b3e6b1f2a81","seq":1,"service":"fire","role":"admin","call_sign":"J-1","sig":"2UDZe0GMxr0L1hjJmWARkO1S9MiRuKQFM8ZuLTVJ0nDARh9AwNabDc-Fb-QRCoYa6RZJNXhnKbjliYsltLEjcQ","received_at":"2026-12-21T15:41:57.508Z","hash":"7fa19819db9554772a0444f25e8f6a488abfaa080d8050a9eedd175bfe864f19"}');
INSERT INTO "events" VALUES('n340',2,'1541aa40-0036-47f6-94f6-f2e20df34ed0','6badd5ee-ef41-4694-ad5a-f0fc551bdd02',0,'{"id":"1541aa40-0036-47f6-94f6-f2e20df34ed0","kind":"zones.set","at":"2026-12-21T15:41:57.512722+00:00","data":{"hot_m":4.5,"warm_m":10},"device":"6badd5ee-ef41-4694-ad5a-f0fc551bdd02","seq":2,"service":"traffic","role":"member","call_sign":"T-4","sig":"kGD41kMuA8q2zEn1uyQ5VD0NNE5KyW73RTP6hw0FVQhhyXi6kA0-EYDzvN45c8z8FhuTOAICsMVSS3Hp4oUVWw","received_at":"2026-12-21T15:41:57.516Z","hash":"ce84e484d3da3a70d9afd92034b53fffd62349dc80034df2e28bc578a9eef896"}');
INSERT INTO "events" VALUES('n340',3,'2f366eb2-ffed-4bbf-8581-9e4db107cd91','94e4143d-ffdc-455a-822f-8b3e6b1f2a81',0,'{"id":"2f366eb2-ffed-4bbf-8581-9e4db107cd91","kind":"plan.chosen","at":"2026-12-21T15:41:57.521662+00:00","data":{"victim":"v1","plan":"b"},"device":"94e4143d-ffdc-455a-822f-8b3e6b1f2a81","seq":3,"service":"fire","role":"admin","call_sign":"J-1","received_at":"2026-12-21T15:41:57.527Z","hash":"5aaf28d416b5adc7da47a92f557005cba00db50bd7e1abdc44285b1632b53951"}');
INSERT INTO "events" VALUES('n340',4,'7832230c-b44b-4271-bf6c-8d80e6a26216','94e4143d-ffdc-455a-822f-8b3e6b1f2a81',0,'{"id":"7832230c-b44b-4271-bf6c-8d80e6a26216","kind":"note.added","at":"2026-12-21T15:41:57.521684+00:00","data":{"text":"Vía cortada en Xàtiva 🚒"},"device":"94e4143d-ffdc-455a-822f-8b3e6b1f2a81","seq":4,"service":"fire","role":"admin","call_sign":"J-1","received_at":"2026-12-21T15:41:57.527Z","hash":"2c49a7f71dfe656aa358220f92de724cf60b8c379d8c2a89ca20b680eb1ec87c"}');
CREATE TABLE incidents (
    id TEXT PRIMARY KEY, last_seq BIGINT NOT NULL, last_hash TEXT NOT NULL, updated_at TEXT NOT NULL,
    pins TEXT NOT NULL, summary TEXT NOT NULL, closed INTEGER NOT NULL, joined_into TEXT
);
INSERT INTO "incidents" VALUES('n340',4,'2c49a7f71dfe656aa358220f92de724cf60b8c379d8c2a89ca20b680eb1ec87c','2026-12-21T15:41:57.527Z','{"valencia":"b2d8e4d44dc7","gran-canaria":"4a2db6c9cefe","adr":"f3f3125b0b6a"}','{"type":"traffic","place":"N-340 km 12","drill":false,"closed":false,"opened_at":"2026-12-21T15:41:57.374522+00:00","joined_into":null,"time_zone":null,"packs":{}}',0,NULL);
CREATE TABLE invitations (
    id TEXT PRIMARY KEY, code_hash TEXT NOT NULL UNIQUE, service TEXT, role TEXT NOT NULL, incident TEXT,
    created_by TEXT, created_at TEXT NOT NULL, expires_at TEXT NOT NULL, max_uses INTEGER,
    uses INTEGER NOT NULL, revoked_at TEXT
);
INSERT INTO "invitations" VALUES('2c2f466e-303e-4d1c-b3f7-cab6df92539a','116144413df2159f783b2b67ad1bcfb1051faa8d8fcfd1df5c5917fc3a9bfcef','fire','admin',NULL,NULL,'2026-12-21T15:41:57.228Z','2026-12-21T16:41:57.228Z',NULL,0,NULL);
INSERT INTO "invitations" VALUES('d22982e2-7eec-4d8f-8a0a-20cfbc535b4b','acc71bf6dd7382c3b92740c9cafd3867441d42b9210a4d067392897cc93c7d72','fire','admin',NULL,NULL,'2026-12-21T15:41:57.269Z','2026-12-22T15:41:57.269Z',NULL,1,NULL);
INSERT INTO "invitations" VALUES('6507652f-b86a-4355-9623-5f2b0d23f0d3','c2d86821ae79098049e6fb4d5ae66cd9ba31298dda40e922d04948cc0989bc20','traffic','member',NULL,NULL,'2026-12-21T15:41:57.324Z','2026-12-22T15:41:57.324Z',NULL,1,NULL);
INSERT INTO "invitations" VALUES('5462d11e-6970-47c3-b3af-d6bab1f18d86','08865a13903cff9e438e97de4f2009b89db70721a1ace70464f55dcafc09f04f','fire','member',NULL,NULL,'2026-12-21T15:41:57.355Z','2026-12-22T15:41:57.355Z',NULL,1,NULL);
CREATE TABLE jobs (
    queue TEXT NOT NULL, id TEXT NOT NULL, json TEXT NOT NULL, attempts INTEGER NOT NULL,
    due_at DOUBLE PRECISION NOT NULL, PRIMARY KEY (queue, id)
);
CREATE TABLE purged (incident TEXT PRIMARY KEY, purged_at TEXT NOT NULL);
INSERT INTO "purged" VALUES('old','2026-12-21T15:41:58.828Z');
CREATE TABLE rate_limits (key TEXT PRIMARY KEY, clear_at DOUBLE PRECISION NOT NULL);
CREATE TABLE records (
    namespace TEXT NOT NULL, key TEXT NOT NULL, json TEXT NOT NULL, PRIMARY KEY (namespace, key)
);
INSERT INTO "records" VALUES('server','epoch','"d270a132-540e-4370-91f3-a8e9daccaa67"');
INSERT INTO "records" VALUES('server','first_run','"2c2f466e-303e-4d1c-b3f7-cab6df92539a"');
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX incidents_by_closed ON incidents (closed);
CREATE INDEX incidents_by_joined_into ON incidents (joined_into) WHERE joined_into IS NOT NULL;
CREATE INDEX events_in_summary ON events (incident, in_summary, seq) WHERE in_summary = 1;
CREATE INDEX jobs_by_due_at ON jobs (queue, due_at);
COMMIT;
