//! Inputs as serde stores them. Each is checked as it is read, and an unknown key is an error, as
//! a misspelt `peak_torque_nm` would otherwise be a load left out.

mod drive;
mod duty;
mod request;
mod stock;

/// Serializes a type as its form, which converts `From` a reference to it, and back by `checked`.
macro_rules! stored_as {
    ($input:ty, $form:ty) => {
        impl serde::Serialize for $input {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                <$form>::from(self).serialize(serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $input {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <$form>::deserialize(deserializer)?
                    .checked($crate::Catalogs::built_in())
                    .map_err(serde::de::Error::custom)
            }
        }
    };
}
use stored_as;
