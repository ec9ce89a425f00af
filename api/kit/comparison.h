// Compares the images of the two sides, by whatever means the backend offers.
#ifndef TEXGATE_API_KIT_COMPARISON_H_
#define TEXGATE_API_KIT_COMPARISON_H_

#include "api/kit/tolerance.h"
#include "api/kit/trial.h"

namespace texgate::kit {

// Each fails the test at the first texel that differs, or notes that texels cannot be seen.

// Those in `undefined` may have any value.
void ExpectSameImage(Trial& trial, ImageRef image, const Tolerance& tolerance,
                     const Rect& undefined = {});
void ExpectSameImages(Trial& trial, Twin& twin, const Tolerance& tolerance);

// It also fails if the backend writes between the rows.
void ExpectSameRead(Trial& trial, const Plane& plane, const Rect& area, PixelFormat pair,
                    const Tolerance& tolerance, const Rect& undefined = {});

// Makes the request move every aspect of the pair, which must outlive it.
void AddBlitPair(BlitRequest& request, const BlitRequest::Pair& pair);

}  // namespace texgate::kit

#endif  // TEXGATE_API_KIT_COMPARISON_H_
