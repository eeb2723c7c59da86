import type { Readable } from 'node:stream';
import type { Context } from '#platform/context';

type Stream = (context: Context) => AsyncIterable<Uint8Array>;

/** A file as a route's answer. A stream reads in a transaction of its own, while it is sent. */
export class Download {
  readonly name: string;
  readonly mediaType: string;
  readonly content: Uint8Array | Readable | Stream;

  constructor(name: string, mediaType: string, content: Uint8Array | Readable | Stream) {
    this.name = name;
    this.mediaType = mediaType;
    this.content = content;
  }

  /** RFC 6266: a plain name for simple clients, and the true one beside it. */
  get disposition(): string {
    const plain = this.name.replace(/[^\w .-]/g, '_');
    const encoded = encodeURIComponent(
      this.name.toWellFormed().replace(/[\\/\p{Cc}]/gu, '_'),
    ).replace(/['()*]/g, '_');
    return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
  }
}
