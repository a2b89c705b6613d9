//! The physical units that a channel can show (manual 16.2.8).

use crate::macros::codes;

codes! {
    /// A physical unit.
    pub enum Unit: u16 {
        Volt = 1601, "V";
        Milliampere = 1602, "mA";
        Gram = 1603, "g";
        Kilogram = 1604, "kg";
        Tonne = 1605, "t";
        Kilotonne = 1606, "kt";
        Pound = 1608, "lb";
        Ounce = 1609, "oz";
        Newton = 1610, "N";
        Kilonewton = 1611, "kN";
        Bar = 1612, "bar";
        Millibar = 1613, "mbar";
        Pascal = 1614, "Pa";
        Hectopascal = 1616, "hPa";
        Kilopascal = 1617, "kPa";
        Psi = 1618, "psi";
        Millimetre = 1620, "mm";
        Centimetre = 1621, "cm";
        Metre = 1622, "m";
        Inch = 1623, "inch";
        NewtonMetre = 1624, "Nm";
        KilonewtonMetre = 1625, "kNm";
        FootPound = 1626, "ftlb";
        InchPound = 1627, "inlb";
        MetrePerSecond = 1629, "m/s";
        Percent = 1631, "%";
        PerMille = 1632, "permille";
        PartsPerMillion = 1633, "ppm";
        Siemens = 1634, "S";
        Megapascal = 1635, "MPa";
        Meganewton = 1636, "MN";
        None = 1637, "none";
        Hertz = 1641, "Hz";
        Kilohertz = 1642, "kHz";
        PerSecond = 1643, "1/s";
        Rpm = 1644, "rpm";
        /// The German spelling of rpm.
        RpmGerman = 1645, "U/min";
        Pulses = 1646, "Imp";
        Kilopulses = 1647, "kImp";
        Degree = 1648, "deg";
        Radian = 1649, "rad";
        RadianPerSecond = 1650, "rad/s";
        KilometrePerHour = 1651, "km/h";
        MilePerHour = 1652, "mph";
        FootPerSecond = 1653, "ft/s";
        InchOunce = 1654, "inoz";
        NewtonCentimetre = 1655, "Ncm";
        LitrePerHour = 1656, "l/h";
        LitrePerMinute = 1657, "l/min";
        Watt = 1658, "W";
        Kilowatt = 1659, "kW";
        Ampere = 1660, "A";
        Second = 1661, "s";
        Minute = 1668, "min";
        NewtonMillimetre = 1670, "Nmm";
    }
}

impl Unit {
    /// What to print after a number; empty for no unit or an unknown one.
    pub const fn symbol(self) -> &'static str {
        match (self, self.label()) {
            (Self::None, _) | (_, None) => "",
            (_, Some(label)) => label,
        }
    }
}
