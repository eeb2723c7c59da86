# Untested: written without a container engine at hand. Build from the repository's root.
FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:24-bookworm-slim
COPY --from=build /tmp/kontor-*.tgz /tmp/
RUN npm install --global /tmp/kontor-*.tgz && install --directory --owner node /data
USER node
ENV HOST=0.0.0.0 KONTOR_DATA=/data
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["kontor"]
CMD ["start"]
