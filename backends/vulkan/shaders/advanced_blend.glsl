// The advanced blend equations: ES 3.2 section 15.1.5.3. `s` is of the source and `d` of the
// destination, neither premultiplied.

vec3 HardLight(vec3 s, vec3 d) {
  return mix(1 - 2 * (1 - s) * (1 - d), 2 * s * d, lessThanEqual(s, vec3(0.5)));
}

vec3 ColorDodge(vec3 s, vec3 d) {
  const vec3 dodged = mix(vec3(1), min(d / (1 - s), 1), lessThan(s, vec3(1)));
  return mix(dodged, vec3(0), lessThanEqual(d, vec3(0)));
}

vec3 SoftLight(vec3 s, vec3 d) {
  const vec3 light = mix(sqrt(d) - d, d * ((16 * d - 12) * d + 3), lessThanEqual(d, vec3(0.25)));
  return d + (2 * s - 1) * mix(light, d * (1 - d), lessThanEqual(s, vec3(0.5)));
}

float Lowest(vec3 color) { return min(color.r, min(color.g, color.b)); }
float Highest(vec3 color) { return max(color.r, max(color.g, color.b)); }
float Luminosity(vec3 color) { return dot(color, vec3(0.30, 0.59, 0.11)); }

vec3 WithLuminosityOf(vec3 model, vec3 color) {
  color += Luminosity(model) - Luminosity(color);
  const float grey = Luminosity(color), lowest = Lowest(color), highest = Highest(color);
  if (lowest < 0 && lowest < grey) color = grey + (color - grey) * grey / (grey - lowest);
  if (highest > 1 && highest > grey) color = grey + (color - grey) * (1 - grey) / (highest - grey);
  return color;
}

vec3 WithSaturationOf(vec3 model, vec3 color) {
  const float saturation = Highest(color) - Lowest(color);
  if (!(saturation > 0)) return vec3(0);
  return (color - Lowest(color)) * (Highest(model) - Lowest(model)) / saturation;
}

// Equations are numbered as tables 15.3 and 15.4 list them.
vec3 Mixed(uint equation, vec3 s, vec3 d) {
  switch (equation) {
    case 1: return s * d;
    case 2: return s + d - s * d;
    case 3: return HardLight(d, s);
    case 4: return min(s, d);
    case 5: return max(s, d);
    case 6: return ColorDodge(s, d);
    case 7: return 1 - ColorDodge(1 - s, 1 - d);
    case 8: return HardLight(s, d);
    case 9: return SoftLight(s, d);
    case 10: return abs(d - s);
    case 11: return s + d - 2 * s * d;
    case 12: return WithLuminosityOf(d, WithSaturationOf(d, s));
    case 13: return WithLuminosityOf(d, WithSaturationOf(s, d));
    case 14: return WithLuminosityOf(d, s);
    default: return WithLuminosityOf(s, d);
  }
}

// A GPU's division is not exact, and some equations leap at 1.
vec3 BaseColor(vec4 color) {
  if (color.a == 0) return vec3(0);
  return mix(color.rgb / color.a, vec3(1), equal(color.rgb, color.aaa));
}

// All three colours are premultiplied.
vec4 BlendAdvanced(uint equation, vec4 source, vec4 destination) {
  const vec3 s = BaseColor(source), d = BaseColor(destination);
  const float both = source.a * destination.a;
  return vec4(Mixed(equation, s, d), 1) * both + vec4(s, 1) * (source.a - both) +
         vec4(d, 1) * (destination.a - both);
}
