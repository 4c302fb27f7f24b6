// The protocol serves requests only between `initialize` and `shutdown`. The library leaves that rule to the server.
import {
  ErrorCodes,
  Message,
  ResponseError,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver';

export class Lifecycle implements MessageStrategy {
  phase: 'starting' | 'serving' | 'shut down' = 'starting';
  readonly #writer: MessageWriter;

  constructor(writer: MessageWriter) {
    this.#writer = writer;
  }

  handleMessage: MessageStrategy['handleMessage'] = (message, next) => {
    if (Message.isNotification(message)) {
      return this.phase === 'serving' || message.method === 'exit' ? next(message) : undefined;
    }
    if (!Message.isRequest(message)) return next(message);
    const error = this.#objectionTo(message.method);
    if (error) return this.#writer.write({ jsonrpc: '2.0', id: message.id, error: error.toJson() } as ResponseMessage);
    if (message.method === 'initialize') this.phase = 'serving';
    if (message.method === 'shutdown') this.phase = 'shut down';
    return next(message);
  };

  #objectionTo(method: string): ResponseError | undefined {
    if (this.phase === 'shut down') return new ResponseError(ErrorCodes.InvalidRequest, 'the server is shut down');
    if ((this.phase === 'starting') === (method === 'initialize')) return undefined;
    return this.phase === 'starting'
      ? new ResponseError(ErrorCodes.ServerNotInitialized, 'the first request must be `initialize`')
      : new ResponseError(ErrorCodes.InvalidRequest, 'the server is already initialized');
  }
}
