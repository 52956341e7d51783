#pragma once

#include <QColor>

#include <array>

/// Colours that readers with any common colour blindness can tell apart, from Okabe and Ito and from ColorBrewer.
namespace semis::palette {

inline constexpr QRgb black = 0x000000;
inline constexpr QRgb gray = 0x8c8c8c;
inline constexpr QRgb paleGray = 0xe6e6e6;
inline constexpr QRgb blue = 0x0072b2;
inline constexpr QRgb vermilion = 0xd55e00;
inline constexpr QRgb innerBand = 0x9ecae1;
inline constexpr QRgb darkBlue = 0x08519c;
/// Below, inside, above and far above an envelope. Their lightness alone tells them apart.
inline constexpr std::array<QRgb, 4> departures{0x3182bd, 0xf7f7f7, 0xe6550d, 0x67200a};

inline constexpr std::array<QRgb, 7> distinct{blue, vermilion, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, black};
inline constexpr std::array<QRgb, 5> sequential{0xffffcc, 0xa1dab4, 0x41b6c4, 0x2c7fb8, 0x253494};
/// For lines, of which even the faintest must show on white.
inline constexpr std::array<QRgb, 5> heat{0xc8c8c8, 0x9ecae1, 0xfdae61, 0xe6550d, 0x67200a};
inline constexpr std::array<QRgb, 5> diverging{0x2c7bb6, 0xabd9e9, 0xf0f0f0, 0xfdae61, 0xd7191c};

/// For what is only a hint of the same thing.
constexpr QRgb paler(QRgb color) {
    const auto lighten = [](int shade) { return 255 - (255 - shade) / 3; };
    return qRgba(lighten(qRed(color)), lighten(qGreen(color)), lighten(qBlue(color)), 0);
}

} // namespace semis::palette
