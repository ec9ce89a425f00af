/* The host's share of a context: its errors and messages, the state that texgate does not keep,
 * and, if it wishes, buffer objects. */
#ifndef TEXGATE_HOST_H_
#define TEXGATE_HOST_H_

#include "texgate/context.h"
#include "texgate/diagnostics.h"
#include "texgate/types.h"

/* NOLINTBEGIN(modernize-*,readability-identifier-naming): this is C. */
#ifdef __cplusplus
extern "C" {
#endif

/* The host's answer to a query. texgate converts it to the type that was asked for. */
typedef struct tg_state_value {
  size_t size;
  size_t count;
  double values[16];
  bool normalized; /* A colour or depth, which an integer query scales to its whole range. */
  bool mask;       /* Bits, which an integer query does not clamp. */
} tg_state_value;

/* How texgate calls the host. Any function may be NULL. Each runs on the thread that made the GL
 * call, before that returns and with no lock held, so it may call texgate. One that returns false
 * does not know the token or object either, and texgate raises the error. */
typedef struct tg_host {
  size_t size;
  void* user;

  /* Hears of every refusal and warning. Finding fixes takes far longer than a call, so this is for
   * debugging. A diagnostic that there is no memory for is dropped. */
  void (*diagnose)(void* user, const tg_diagnostic* diagnostic);

  /* glGet* with a pname that is not texgate's, such as GL_VIEWPORT. `index` is that of an indexed
   * query, else -1. */
  bool (*get_state)(void* user, tg_enum pname, int64_t index, tg_state_value* value);

  /* glEnable and glDisable, and glIsEnabled and glGet*, with a capability that is not texgate's.
   * One that the host declines but ES has, such as GL_DITHER, texgate keeps for it. */
  bool (*set_capability)(void* user, tg_enum capability, bool enabled);
  bool (*get_capability)(void* user, tg_enum capability, bool* enabled);

  /* glHint with a valid mode, and a target other than GL_GENERATE_MIPMAP_HINT. */
  bool (*set_hint)(void* user, tg_enum target, tg_enum mode);

  /* KHR_debug's labels on the host's objects. `identifier` is GL_PROGRAM, say; for a sync object it
   * is GL_SYNC_FENCE, and `name` the pointer. An object with no label has "". get_label returns
   * NULL if there is no such object. */
  bool (*set_label)(void* user, tg_enum identifier, uintptr_t name, const char* label);
  const char* (*get_label)(void* user, tg_enum identifier, uintptr_t name);
} tg_host;

/* Copies the table. NULL takes it away. */
TG_API bool tg_context_set_host(tg_context* context, const tg_host* host);

/* For a host that would rather keep glGet* and glEnable in its own dispatch table, and pass on just
 * the tokens that are texgate's. */
TG_API bool tg_context_owns_pname(const tg_context* context, tg_enum pname);
TG_API bool tg_context_owns_capability(const tg_context* context, tg_enum capability);

/* Raises an error of the host's into the flag that glGetError reads, which keeps the first. The
 * message, which may be NULL, goes to KHR_debug. */
TG_API void tg_context_raise_error(tg_context* context, tg_enum error, const char* message);

/* Gives KHR_debug a message of any source, such as the shader compiler. It is cut to
 * GL_MAX_DEBUG_MESSAGE_LENGTH. False if a token is invalid or memory runs out. */
TG_API bool tg_context_debug_message(tg_context* context, tg_enum source, tg_enum type, uint32_t id,
                                     tg_enum severity, const char* message);

/* What texgate needs to know of a buffer object. */
typedef struct tg_buffer {
  size_t size;
  int64_t bytes;
  bool mapped;
  void* handle; /* Reaches the backend with each transfer from or to the buffer. */
  void* data;   /* Its first byte. May be NULL if the backend works from the handle. */
} tg_buffer;

/* With TG_CONTEXT_HOST_BUFFERS the host implements all buffer calls itself, and tells texgate:
 *   - with this function, when it creates a buffer, gives it another store, maps or unmaps it;
 *   - with texgate's glBindBuffer, when it binds GL_PIXEL_PACK_BUFFER or GL_PIXEL_UNPACK_BUFFER;
 *   - with texgate's glDeleteBuffers, when it deletes one.
 * `release`, unless NULL, is called with the handle once texgate is done with that store, which a
 * buffer texture or another context's binding can put off. It runs under the group's lock, and must
 * not call texgate. A description with the same handle, data and size as the last keeps that store,
 * and its `release`; any other is a new store. So give each store a handle of its own, or count
 * references. texgate's calls on the data of buffers give GL_INVALID_OPERATION in such a context.
 */
TG_API bool tg_context_describe_buffer(tg_context* context, uint32_t name, const tg_buffer* buffer,
                                       void (*release)(void* handle));

/* Without the flag buffers are texgate's, and this finds one, to fetch vertices from. The caller
 * sets `buffer->size`. The store lasts until the next GL call on this context. False if the name
 * has no object. */
TG_API bool tg_context_find_buffer(tg_context* context, uint32_t name, tg_buffer* buffer);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,readability-identifier-naming) */

#endif /* TEXGATE_HOST_H_ */
