format: 1
experiments:
  pipe-friction:
    notation: {Z: [dh, h_loss], B: []}
