# Two nodes on PostgreSQL and Redis, at ports 8080 and 8081 of this machine.
# Add POSTGRES_PASSWORD (letters and digits) to .env, then from the project's root:
#   docker compose --env-file .env -f config/compose.yaml up --build
services:
  potluck:
    build:
      context: ..
      dockerfile: config/Dockerfile
    env_file: ../.env
    environment:
      DATABASE_URL: postgresql://potluck:${POSTGRES_PASSWORD:?add it to .env}@postgres:5432/potluck
      REDIS_URL: redis://redis:6379
    deploy:
      replicas: 2
    ports:
      - 127.0.0.1:8080-8081:8080
    volumes:
      - potluck:/data
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_started
    stop_grace_period: 45s
    restart: unless-stopped

  postgres:
    image: postgres:16
    environment:
      POSTGRES_USER: potluck
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=potluck]
      interval: 2s
      retries: 30
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped

  redis:
    image: redis:7
    restart: unless-stopped

volumes:
  potluck:
  postgres:
