//! The digiclip model.
