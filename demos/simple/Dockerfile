# Built from the repository's root, since the demo uses the packages beside it.
FROM node:24-bookworm-slim

RUN mkdir /site /uploads && chown node:node /site /uploads
USER node
WORKDIR /site
ENV ASTRO_TELEMETRY_DISABLED=1

COPY --chown=node:node . .
RUN npx --yes pnpm@12 build && npx --yes pnpm@12 --filter emdash-demo build

WORKDIR /site/demos/simple
ENV HOST=0.0.0.0 PORT=4321 EMDASH_UPLOADS_DIR=/uploads
VOLUME /uploads
EXPOSE 4321
HEALTHCHECK --timeout=5s --start-period=30s \
	CMD ["node", "--eval", "fetch('http://127.0.0.1:4321/_emdash/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Not through a package manager, which would keep SIGTERM from the site.
CMD ["node", "scripts/start.ts"]
