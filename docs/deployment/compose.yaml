# Untested: written without a container engine at hand.
# KONTOR_HOST=kontor.example.com DATABASE_PASSWORD=… docker compose up

x-kontor: &kontor
  build:
    context: ../..
    dockerfile: docs/deployment/Dockerfile
  environment:
    DATABASE_URL: postgresql://kontor:${DATABASE_PASSWORD:?}@database/kontor
    KONTOR_URL: https://${KONTOR_HOST:?}
    KONTOR_PROXY: uniquelocal
  volumes: [kontor:/data]
  depends_on: [database]
  restart: unless-stopped

services:
  database:
    image: postgres:15
    environment:
      POSTGRES_USER: kontor
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    command: postgres -c log_error_verbosity=terse
    volumes: [database:/var/lib/postgresql/data]
    restart: unless-stopped
  first:
    <<: *kontor
    command: start --no-jobs
  second:
    <<: *kontor
    command: start --no-jobs
  worker:
    <<: *kontor
    command: worker
  proxy:
    image: caddy:2
    command: caddy reverse-proxy --from ${KONTOR_HOST:?} --to first:3000 --to second:3000
    ports: ['80:80', '443:443']
    volumes: [certificates:/data]
    restart: unless-stopped

volumes:
  kontor:
  database:
  certificates:
