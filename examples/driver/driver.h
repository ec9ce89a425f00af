/* The driver's own share of GL: its dispatch table, a little state, and drawing. */
#ifndef EXAMPLE_DRIVER_H
#define EXAMPLE_DRIVER_H

#include <GLES2/gl2.h>
#include <texgate/texgate.h>

#include "backend.h"

/* What an application calls through. */
struct dispatch {
  /* texgate's. A real driver asks it for every name, and fills the gaps with its own. */
  PFNGLBINDTEXTUREPROC BindTexture;
  PFNGLCLEARCOLORPROC ClearColor;
  PFNGLCLEARPROC Clear;
  PFNGLENABLEPROC Enable;
  PFNGLGENERATEMIPMAPPROC GenerateMipmap;
  PFNGLGENTEXTURESPROC GenTextures;
  PFNGLGETERRORPROC GetError;
  PFNGLGETINTEGERVPROC GetIntegerv;
  PFNGLISENABLEDPROC IsEnabled;
  PFNGLREADPIXELSPROC ReadPixels;
  PFNGLTEXIMAGE2DPROC TexImage2D;
  PFNGLTEXPARAMETERIPROC TexParameteri;
  /* The driver's. */
  PFNGLDRAWARRAYSPROC DrawArrays;
  PFNGLVIEWPORTPROC Viewport;
};

/* The registers of one texture unit. */
struct unit {
  void* storage; /* NULL samples as (0, 0, 0, 1). */
  int32_t last_level;
  tg_enum min_filter;
  int image_writes, sampler_writes;
};

struct driver {
  tg_context* context;
  struct dispatch gl;
  GLint viewport[4];
  bool cull_face;
  struct unit units[UNIT_COUNT];
  char last_rule[64]; /* Of the latest diagnostic. */
};

/* Creates a context with a window, and makes it current. On failure see tg_last_error(). */
bool driver_open(struct driver* driver, tg_device* device, const char* profile, int32_t width,
                 int32_t height);
void driver_close(struct driver* driver);

#endif /* EXAMPLE_DRIVER_H */
