//! `objects!` and `dictionary!`: one line gives the typed object and its run-time entry.

/// Declares one group of a family's objects. Each line is
///
/// ```text
/// function(parameter: Type, ..) = "name.{}" @ address, value type, access, attribute, ..;
/// ```
///
/// The address is that of the first instance, and each `{}` takes one parameter's label. The
/// attributes are the methods of `Declaration`. The group also gets an enum, `<Group>Id`, over
/// which a model matches, so that it cannot forget an object.
macro_rules! objects {
    (
        $family:ident, $group:ident, $title:literal;
        $(
            $(#[doc = $doc:literal])+
            $function:ident $(($($parameter:ident: $parameter_type:ty),+))? = $name:literal
                @ $major:literal $(: $sub:literal)? $(/ $instance:literal / $attribute:literal)?,
                $type:ty, $access:ident $(, $method:ident $(($($argument:expr),*))?)*;
        )+
    ) => {
        $(
            $(#[doc = $doc])+
            #[doc = concat!(
                "\n\n`", $name, "` at ", stringify!($major) $(, ":", $sub)? $(, "/", $instance, "/", $attribute)?, "."
            )]
            #[inline]
            pub const fn $function($($($parameter: $parameter_type),+)?)
                -> $crate::Object<$family, $type, $crate::macros::access!(type $access)>
            {
                let address = $crate::macros::address!($major $(: $sub)? $(/ $instance / $attribute)?);
                $($(let address = <$parameter_type>::AXIS.shift(address, $parameter.position() as u8);)+)?
                $crate::Object::new(address)
            }
        )+

        pastey::paste! {
            #[doc(hidden)]
            #[derive(Debug, Clone, Copy, PartialEq, Eq)]
            pub enum [<$group Id>] {
                $([<$function:camel>] $(($($parameter_type),+))?),+
            }

            impl [<$group Id>] {
                pub(crate) const GROUP: $crate::dictionary::Group = $crate::dictionary::Group {
                    title: $title,
                    declarations: &[$(
                        $crate::declaration::Declaration::new::<$type>(
                            $name,
                            concat!($($doc),+),
                            $crate::macros::address!($major $(: $sub)? $(/ $instance / $attribute)?),
                            &[$($(<$parameter_type>::AXIS),+)?],
                            $crate::macros::access!(value $access),
                        )
                        $(.$method($($($argument),*)?))*
                    ),+],
                };

                pub(crate) fn of(entry: $crate::Entry) -> Option<Self> {
                    type Maker = fn(&mut core::array::IntoIter<u8, 2>) -> Option<[<$group Id>]>;
                    const MAKERS: &[Maker] = &[$(
                        |_positions| Some([<$group Id>]::[<$function:camel>]
                            $(($(<$parameter_type>::from_position(_positions.next()?.into())?),+))?)
                    ),+];
                    MAKERS.get(usize::from(entry.slot.declaration))?(&mut entry.slot.positions.into_iter())
                }
            }
        }
    };
}

/// Joins a family's groups into its `DICTIONARY`, sorted at compile time, and its `Id`.
macro_rules! dictionary {
    ($(#[doc = $doc:literal])+ $family:ident, $name:literal, [$($group:ident),* $(,)?]) => {
        $(#[doc = $doc])+
        #[derive(Debug)]
        pub enum $family {}

        impl $crate::Family for $family {
            fn dictionary() -> &'static $crate::Dictionary {
                &DICTIONARY
            }
        }

        pastey::paste! {
            #[doc = concat!("Every object of the ", $name, ", by name or address.")]
            pub static DICTIONARY: $crate::Dictionary = {
                const GROUPS: &[$crate::dictionary::Group] = &[$([<$group Id>]::GROUP),*];
                static SLOTS: [$crate::dictionary::Slot; $crate::dictionary::count(GROUPS)] =
                    $crate::dictionary::sorted_slots(GROUPS);
                $crate::Dictionary::new($name, GROUPS, &SLOTS)
            };

            #[doc(hidden)]
            pub const ENTRY_COUNT: usize = $crate::dictionary::count(&[$([<$group Id>]::GROUP),*]);

            #[doc(hidden)]
            #[derive(Debug, Clone, Copy, PartialEq, Eq)]
            pub enum Id {
                $($group([<$group Id>])),*
            }

            impl Id {
                /// `None` for an entry of another family.
                pub fn of(entry: $crate::Entry) -> Option<Self> {
                    const MAKERS: &[fn($crate::Entry) -> Option<Id>] =
                        &[$(|entry| [<$group Id>]::of(entry).map(Id::$group)),*];
                    if !core::ptr::eq(entry.dictionary(), &DICTIONARY) {
                        return None;
                    }
                    MAKERS.get(usize::from(entry.slot.group))?(entry)
                }
            }
        }
    };
}

macro_rules! address {
    ($index:literal : $sub:literal) => {
        $crate::Address::index($index, $sub)
    };
    ($class:literal / $instance:literal / $attribute:literal) => {
        $crate::Address::path($class, $instance, $attribute)
    };
}

macro_rules! access {
    (type ro) => {
        $crate::ReadOnly
    };
    (type rw) => {
        $crate::ReadWrite
    };
    (type wo) => {
        $crate::WriteOnly
    };
    (value ro) => {
        $crate::Access::ReadOnly
    };
    (value rw) => {
        $crate::Access::ReadWrite
    };
    (value wo) => {
        $crate::Access::WriteOnly
    };
}

pub(crate) use {access, address, dictionary, objects};
