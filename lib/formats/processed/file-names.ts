export const THREE_D_FILE = /\.3d$/i;
/** Other programs use these endings too, so only its content shows that a file is of Compass or Walls. */
export const MAY_BE_FOREIGN = /\.(mak|dat|clp|plt|wpj|srv)$/i;
