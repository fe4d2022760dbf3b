# This file has not been built: see docs/deployment.md.
FROM node:22-slim AS build
RUN npm install --global pnpm@10.34.9
WORKDIR /source
COPY . .
RUN pnpm install --frozen-lockfile \
 && pnpm run build \
 && pnpm --filter @raceway/cli deploy --prod --legacy /app

FROM node:22-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8787
WORKDIR /app
COPY --from=build /app .
USER node
EXPOSE 8787
HEALTHCHECK --start-period=5s CMD ["node", "-e", "fetch('http://127.0.0.1:' + process.env.PORT + '/health').then((reply) => process.exit(reply.ok ? 0 : 1))"]
# Exec form, so that SIGTERM reaches the server and it finishes its open streams.
ENTRYPOINT ["node", "/app/dist/raceway.js"]
CMD ["serve"]
