// Redrawing a photo makes it quick to send, and leaves behind its metadata, such as where it was taken.

const PHOTO_PX = 1280;
const THUMBNAIL_PX = 384;
const JPEG = "image/jpeg";
const QUALITY = 0.82;

/**
 * @param {Blob} file
 * @returns {Promise<{photo: Blob, thumbnail: string}>}
 */
export async function shrink(file) {
  const image = await createImageBitmap(file);
  const photo = await new Promise((resolve, reject) =>
    fit(image, PHOTO_PX).toBlob((blob) => (blob ? resolve(blob) : reject(new Error("No picture"))), JPEG, QUALITY),
  );
  const thumbnail = fit(image, THUMBNAIL_PX).toDataURL(JPEG, QUALITY);
  image.close();
  return { photo, thumbnail };
}

/**
 * @param {ImageBitmap} image
 * @param {number} longestSide
 */
function fit(image, longestSide) {
  const scale = Math.min(1, longestSide / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.round(image.width * scale));
  canvas.height = Math.max(1, Math.round(image.height * scale));
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  // JPEG has no transparency, and would turn it black.
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}
