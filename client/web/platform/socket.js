// The link's one connection.

/** While more than this waits to leave, the link keeps what it has to say. */
const WAITING_LIMIT = 16384;

export class Socket {
    /** @type {WebSocket | null} */
    #current = null;
    #receive;
    #fail;

    /**
     * Neither is called from within a method, or after `hangUp`.
     * @param {(bytes: Uint8Array) => void} receive
     * @param {(cause: string) => void} fail
     */
    constructor(receive, fail) {
        this.#receive = receive;
        this.#fail = fail;
    }

    /** @param {string} url */
    dial(url) {
        const socket = (this.#current = new WebSocket(url));
        let cause = "it does not answer, or turns this page away";
        socket.binaryType = "arraybuffer";
        socket.onopen = () => (cause = "the connection was closed");
        socket.onmessage = ({ data }) => {
            if (socket === this.#current && data instanceof ArrayBuffer) {
                this.#receive(new Uint8Array(data));
            }
        };
        socket.onclose = () => {
            if (socket === this.#current) this.#fail(cause);
        };
    }

    /**
     * @param {ArrayBuffer} bytes
     * @returns {boolean} whether it took them
     */
    send(bytes) {
        const socket = this.#current;
        if (socket?.readyState !== WebSocket.OPEN || socket.bufferedAmount > WAITING_LIMIT) {
            return false;
        }
        socket.send(bytes);
        return true;
    }

    hangUp() {
        this.#current?.close();
        this.#current = null;
    }
}
