/** The request header by which the server tells the pages where it listens: the host, a space and the port. */
export const LISTENING_HEADER = "x-qmtrack-listening";
