// The version of the command, the libraries and the packages. Its first number is the soname's.
#ifndef TEXGATE_PACKAGING_VERSION_H_
#define TEXGATE_PACKAGING_VERSION_H_

#define TEXGATE_VERSION "0.1.0"

#endif  // TEXGATE_PACKAGING_VERSION_H_
