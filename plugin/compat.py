"""The names of PyQGIS that differ between releases. No other file tests a version."""

from typing import Any

from qgis.core import Qgis, QgsProcessingFeatureSourceDefinition, QgsProcessingParameterDefinition

VERSION: int = Qgis.QGIS_VERSION_INT
HAS_SOURCE_FILTER = VERSION >= 33200
READS_JSON = VERSION >= 32400

if VERSION >= 33600:
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    OPTIONAL = Qgis.ProcessingParameterFlag.Optional
    ITERATE = Qgis.ProcessingFeatureSourceDefinitionFlag.CreateIndividualOutputPerInputFeature
else:
    ADVANCED = QgsProcessingParameterDefinition.FlagAdvanced
    OPTIONAL = QgsProcessingParameterDefinition.FlagOptional
    ITERATE = QgsProcessingFeatureSourceDefinition.FlagCreateIndividualOutputPerInputFeature


def show_dialog(dialog: Any) -> None:
    """From QGIS 4.2 on, an algorithm's dialog is a widget that may be docked."""
    getattr(dialog, "showWidget", dialog.show)()
