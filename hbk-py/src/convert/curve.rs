//! Curves, whose columns cross as NumPy arrays in one copy each.

use hbk::files::{Axis, Columns, Curve, Format, Header, Verdict};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;

use super::{Bytes, choose, class, field, wrong_value};

struct Column<T>(T);

settings! {
    Axis => "files.Axis" from Axis::default(); { name, unit }
    Header => "files.Header" from Header::default(); {
        verdict, workpiece, process_number, start, project, parameter_set, parameter_set_name, file_name,
        ip_address, ip_gateway, other,
    }
}

words! {
    Format {
        "c85" => Format::C85, "d85" => Format::D85, "r85" => Format::R85, "dfq" => Format::Dfq,
        "csv" => Format::Csv, "json" => Format::Json,
    }
}

results! {
    Curve => "files.Curve" |curve| {
        x = Column(curve.x()), y = Column(curve.y()), t = curve.t().map(Column), x_axis, y_axis, header,
    }
}

to_python! {
    Verdict => |this, py| class(py, "files.Verdict")?.call1((this.name(),));
    Column<&[f32]> => |this, py| {
        let bytes = PyByteArray::new_with(py, size_of_val(this.0), |bytes| {
            for (place, value) in bytes.as_chunks_mut().0.iter_mut().zip(this.0) {
                *place = value.to_ne_bytes();
            }
            Ok(())
        })?;
        py.import("numpy")?.call_method1("frombuffer", (bytes, "float32".to_python(py)?))
    };
}

from_python! {
    Verdict => |object| choose(object, &[("OK", Self::Ok), ("NOK", Self::Nok)]);
    // `Curve` in Python has made it an array of `float32`.
    Column<Vec<f32>> => |object| {
        let bytes = Bytes::from_python(object)?.0;
        Ok(Self(bytes.as_chunks().0.iter().copied().map(f32::from_ne_bytes).collect()))
    };
    Curve => |object| {
        if !object.is_instance(&class(object.py(), "files.Curve")?)? {
            return Err(super::wrong_type(object, "a Curve"));
        }
        let column = |name| field::<Column<Vec<f32>>>(object, name).map(|column| column.0);
        let t: Option<Column<Vec<f32>>> = field(object, "t")?;
        let mut curve = Self::new(column("x")?, column("y")?, t.map(|t| t.0)).map_err(wrong_value)?;
        curve.x_axis = field(object, "x_axis")?;
        curve.y_axis = field(object, "y_axis")?;
        curve.header = field(object, "header")?;
        Ok(curve)
    };
    Columns => |object| {
        let column = |place: usize| {
            let column = object.get_item(place)?;
            (!column.is_none()).then(|| column.str().map(|text| text.to_string())).transpose()
        };
        Ok(Self::new(column(0)?, column(1)?, column(2)?))
    };
}
