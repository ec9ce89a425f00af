/* Why a call was refused or is suspect, and what would put it right. */
#ifndef TEXGATE_DIAGNOSTICS_H_
#define TEXGATE_DIAGNOSTICS_H_

#include "texgate/types.h"

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#ifdef __cplusplus
extern "C" {
#endif

/* A change that was tried on a copy of the state, and made the call pass. */
typedef struct tg_fix {
  size_t size;
  const char* text;
  const char* api; /* The version that it needs, as profiles spell it; NULL if this one will do. */
  size_t extension_count;
  const char* const* extensions; /* Those that it needs and the profile lacks. */
  size_t call_count;
  const char* const* calls; /* To make in place of the call, as lines of a call script. */
} tg_fix;

/* One of the values in a message. */
typedef struct tg_operand {
  size_t size;
  const char* name; /* "level" */
  const char* text; /* As the message has it. */
  bool is_number;
  int64_t number;
} tg_operand;

/* It and all that it points to last until the callback returns. No string is NULL. */
typedef struct tg_diagnostic {
  size_t size;
  const char* rule;           /* Stable, for programs to match: "texture-not-filterable". */
  uint32_t id;                /* The rule's id in KHR_debug; stable too. */
  const char* call;           /* "glTexImage2D" */
  tg_enum error;              /* GL_NO_ERROR for a warning: the call was made. */
  tg_enum framebuffer_status; /* 0 unless a framebuffer is incomplete. */
  const char* headline;       /* What happened. */
  const char* message;        /* Why. */
  size_t note_count;
  const char* const* notes; /* Further lines of the why. */
  size_t operand_count;
  const tg_operand* const* operands;
  const char* spec; /* "OpenGL ES 3.0, section 3.8.13" */
  size_t fix_count;
  const tg_fix* const* fixes; /* The best first. */
  const char* text;           /* All of it for a terminal; each line ends in a newline. */
} tg_diagnostic;

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_DIAGNOSTICS_H_ */
