services:
  site:
    build:
      context: ../..
      dockerfile: demos/simple/Dockerfile
    environment:
      EMDASH_DATABASE_URL: postgres://emdash:${POSTGRES_PASSWORD:?Choose a password}@database/emdash
      EMDASH_SITE_URL: ${EMDASH_SITE_URL:-http://localhost:4321}
    ports:
      - 127.0.0.1:4321:4321
    volumes:
      - uploads:/uploads
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: emdash
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the server that sets a new database up does not answer on.
      test: pg_isready --host 127.0.0.1 --username emdash
      interval: 2s
      retries: 30

volumes:
  database:
  uploads:
