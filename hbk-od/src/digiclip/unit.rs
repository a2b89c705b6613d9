//! The physical units into which TEDS values can be converted (manual 6.2.3).

use crate::macros::codes;

codes! {
    /// A physical unit, coded as in CiA 303-2 with the vendor's additions.
    pub enum Unit: u32 {
        /// The unit that the TEDS itself uses.
        Auto = 0, "auto";
        Microgram = 0xFA4B_0000, "µg";
        Milligram = 0xFD4B_0000, "mg";
        Gram = 0x004B_0000, "g";
        Kilogram = 0x0002_0000, "kg";
        Tonne = 0x0302_0000, "t";
        Newton = 0x0021_0000, "N";
        Kilonewton = 0x0321_0000, "kN";
        Meganewton = 0x0621_0000, "MN";
        Giganewton = 0x0921_0000, "GN";
        Pound = 0x00EF_0001, "lb";
        Ounce = 0x00EE_0001, "oz";
        KilogramForce = 0x00ED_0001, "kgf";
        NewtonCentimetre = 0xFE56_0000, "Ncm";
        NewtonMetre = 0x0056_0000, "Nm";
        KilonewtonMetre = 0x0356_0000, "kNm";
        MeganewtonMetre = 0x0656_0000, "MNm";
        OunceInch = 0x00EA_0001, "ozf-in";
        OunceFoot = 0x00E9_0001, "ozf-ft";
        PoundInch = 0x00E8_0001, "lbf-in";
        PoundFoot = 0x00E7_0001, "lbf-ft";
        InchOunce = 0x00E6_0001, "in oz";
        FootOunce = 0x00E5_0001, "ft oz";
        InchPound = 0x00E4_0001, "in lb";
        FootPound = 0x00E3_0001, "ft lb";
        Bar = 0x004E_0000, "bar";
        Kilobar = 0x034E_0000, "kbar";
        Millibar = 0xFD4E_0000, "mbar";
        Pascal = 0x0022_0000, "Pa";
        Hectopascal = 0x0222_0000, "hPa";
        Kilopascal = 0x0322_0000, "kPa";
        Megapascal = 0x0622_0000, "MPa";
        Gigapascal = 0x0922_0000, "GPa";
        Psi = 0x00AB_0000, "psi";
        Metre = 0x0001_0000, "m";
        Millimetre = 0xFD01_0000, "mm";
        Centimetre = 0xFE01_0000, "cm";
        Micrometre = 0xFA01_0000, "µm";
        Inch = 0x00EC_0001, "in";
        Foot = 0x00EB_0001, "ft";
        MetrePerSecond = 0x0001_0300, "m/s";
        FootPerSecond = 0x00EB_0301, "fps";
        MetrePerMinute = 0x0001_4700, "m/min";
        MillimetrePerSecondSquared = 0xFD55_0000, "mm/s²";
        MetrePerSecondSquared = 0x0055_0000, "m/s²";
        FootPerSecondSquared = 0x00EB_5701, "ft/s²";
        InchPerSecondSquared = 0x00EC_5701, "in/s²";
        MicrometrePerMetre = 0xFA01_0100, "µm/m";
        Percent = 0xFE00_0000, "%";
        Permille = 0xFD00_0000, "permille";
        PartsPerMillion = 0xFA00_0000, "ppm";
    }
}
